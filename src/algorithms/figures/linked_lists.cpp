#include "algorithms/figures/linked_lists.hpp"

namespace pixelstep {
namespace {

constexpr std::size_t nodesPerRow = 9;
constexpr std::size_t mostRows = 3;

/// A long list is shown a page at a time: the one that holds the current node.
std::size_t firstShown(const LinkedList& list) {
    const auto current =
        std::find_if(list.nodes.begin(), list.nodes.end(), [](const auto& node) { return node.isCurrent; });
    const std::size_t page = nodesPerRow * mostRows;
    return current == list.nodes.end() ? 0 : (current - list.nodes.begin()) / page * page;
}

}  // namespace

void drawLinkedLists(std::string title, const std::vector<LinkedList>& lists, Scene& scene) {
    Marks& figure = scene.figure(std::move(title), {}, 0);
    std::vector<std::pair<Vec2, const LinkedList::Node*>> placed;
    double top = 0;
    for (const LinkedList& list : lists) {
        figure.text({(nodesPerRow - 1) / 2.0, top}, Role::Guide, list.heading);
        const std::size_t first = firstShown(list);
        const std::size_t count = std::min(list.nodes.size() - first, nodesPerRow * mostRows);
        for (std::size_t i = 0; i < count; ++i) {
            const LinkedList::Node& node = list.nodes[first + i];
            const std::size_t row = i / nodesPerRow;
            const Vec2 at{static_cast<double>(i % nodesPerRow), top - 1.15 - 2 * static_cast<double>(row)};
            if (node.isCurrent)
                figure.area(cornersOf({at.x - 0.36, at.y - 0.5, at.x + 0.36, at.y + 0.5}), Role::Chosen);
            figure.text(at, node.role, "{0}", {node.name});
            figure.text(at + Vec2{0.5, 0}, Role::Guide, node.closesRing ? "↺" : "→");
            if (!node.note.empty()) figure.text(at - Vec2{0, 0.85}, node.role, "{0}", {node.note});
            placed.emplace_back(at, &node);
        }
        const std::size_t rows = (count + nodesPerRow - 1) / nodesPerRow;
        top -= 1.15 + 2 * static_cast<double>(rows);
    }
    for (const auto& [from, current] : placed) {
        for (const auto& [to, twin] : placed) {
            if (!current->isCurrent || twin == current || twin->id != current->id) continue;
            figure.outline(cornersOf({to.x - 0.36, to.y - 0.5, to.x + 0.36, to.y + 0.5}), Role::Candidate).dashed();
        }
    }
    scene.figures.back().extent = {-0.5, top + 0.5, nodesPerRow - 0.25, 0.5};
    scene.figures.back().heightInLines = -0.85 * top;
}

}  // namespace pixelstep
