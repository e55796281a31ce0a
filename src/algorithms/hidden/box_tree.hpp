#pragma once

#include <vector>

#include "core/plane/geometry.hpp"

namespace pixelstep::space {

/// Finds which of many boxes meet a given one, without trying each. They are split in halves again and again, and a
/// half is skipped if the box round it misses.
class BoxTree {
public:
    explicit BoxTree(const std::vector<Rect>& boxes);

    /// Their indices, in rising order.
    std::vector<std::uint32_t> meeting(const Rect& box) const;

private:
    struct Item {
        Rect box;
        std::uint32_t index;
    };
    /// The items from `first` to before `end`. The halves of node n are the nodes 2n + 1 and 2n + 2.
    struct Node {
        std::size_t number;
        std::size_t first;
        std::size_t end;

        bool isLeaf() const { return end - first <= 8; }
        std::size_t middle() const { return (first + end) / 2; }
        Node lower() const { return {2 * number + 1, first, middle()}; }
        Node upper() const { return {2 * number + 2, middle(), end}; }
    };

    void build(Node node);
    void search(Node node, const Rect& box, std::vector<std::uint32_t>& found) const;

    std::vector<Item> items_;
    std::vector<Rect> bounds_;  ///< Of each node.
};

}  // namespace pixelstep::space
