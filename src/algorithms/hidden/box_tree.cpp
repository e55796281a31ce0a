#include "algorithms/hidden/box_tree.hpp"

#include "core/showing/rendering.hpp"

namespace pixelstep::space {

BoxTree::BoxTree(const std::vector<Rect>& boxes) {
    items_.reserve(boxes.size());
    for (const Rect& box : boxes) items_.push_back({box, static_cast<std::uint32_t>(items_.size())});
    build({0, 0, items_.size()});
}

std::vector<std::uint32_t> BoxTree::meeting(const Rect& box) const {
    std::vector<std::uint32_t> found;
    search({0, 0, items_.size()}, box, found);
    std::sort(found.begin(), found.end());
    return found;
}

void BoxTree::build(Node node) {
    constexpr std::size_t manyItems = 4096;
    if (node.end - node.first > manyItems) reportProgress(node.first, items_.size());
    Rect bounds;
    Rect centers;
    for (std::size_t i = node.first; i < node.end; ++i) {
        bounds.include(items_[i].box);
        centers.include(items_[i].box.center());
    }
    bounds_.resize(std::max(bounds_.size(), node.number + 1));
    bounds_[node.number] = bounds;
    if (node.isLeaf()) return;

    const Vec2 axis = centers.size().x > centers.size().y ? Vec2{1, 0} : Vec2{0, 1};
    const auto isBefore = [&](const Item& a, const Item& b) {
        return dot(a.box.center(), axis) < dot(b.box.center(), axis);
    };
    std::nth_element(items_.data() + node.first, items_.data() + node.middle(), items_.data() + node.end, isBefore);
    build(node.lower());
    build(node.upper());
}

void BoxTree::search(Node node, const Rect& box, std::vector<std::uint32_t>& found) const {
    if (box.intersection(bounds_[node.number]).empty()) return;
    if (!node.isLeaf()) {
        search(node.lower(), box, found);
        search(node.upper(), box, found);
        return;
    }
    for (std::size_t i = node.first; i < node.end; ++i) {
        if (!box.intersection(items_[i].box).empty()) found.push_back(items_[i].index);
    }
}

}  // namespace pixelstep::space
