#pragma once

#include <array>
#include <map>
#include <optional>

#include "algorithms/clip/line_contacts.hpp"

namespace pixelstep {

/// A polygon (list 0) and a window (list 1) as linked lists of vertices, with every point where any two edges meet
/// inserted into both. Points are matched exactly, so nothing needs to be nudged out of a special position.
class Overlay {
public:
    struct Node {
        Vec2 at;
        Tag name;         ///< P1, P2, … and W1, W2, … for vertices; I1, I2, … for the rest.
        bool isCrossing;  ///< It is a vertex of neither shape.
    };

    /// A stretch of an edge between two nodes, which nothing crosses.
    struct Link {
        std::size_t list;
        std::size_t from;
        std::size_t to;
        Point direction;
        std::array<Sides, 2> sides;  ///< How it lies to the polygon and to the window.
        std::size_t next = 0;        ///< The link that follows it round its ring.

        void reverse();
    };

    std::vector<Node> nodes;
    /// Ring after ring. A ring is turned round if its first link would have its own inside on the right.
    std::vector<Link> links;

    template <class Int>
    static Overlay of(const Rings<Vec2>& polygon, const Rings<Vec2>& window) {
        return Overlay(polygon, window, contactsOf<Int>);
    }

    std::size_t crossingCount() const { return crossings_; }

    /// The corners of a closed walk along links: the nodes where it changes direction.
    std::vector<Vec2> cornersAlong(const std::vector<Link>& walk) const;

private:
    using FindContacts = std::vector<Contact> (*)(Point, Point, const Rings<Point>&);

    Overlay(const Rings<Vec2>& polygon, const Rings<Vec2>& window, FindContacts findContacts);
    std::size_t nodeAt(Point start, Point along, Ratio at, std::optional<Tag> vertexName = {});
    void cutEdge(std::size_t list, Point start, Point end, FindContacts findContacts);
    void closeRing(std::size_t firstLink);

    DecimalGrid grid_;
    std::array<Rings<Point>, 2> shapes_;
    std::map<std::array<Int128, 3>, std::size_t> nodeIndex_;  ///< By (x, y, denominator) in lowest terms.
    std::int64_t crossings_ = 0;
};

}  // namespace pixelstep
