#include "algorithms/polyclip/overlay.hpp"

#include <utility>

namespace pixelstep {
namespace {

Int128 commonDivisor(Int128 a, Int128 b) {
    while (b != 0) a = std::exchange(b, a % b);
    return a < 0 ? -a : a;
}

}  // namespace

void Overlay::Link::reverse() {
    std::swap(from, to);
    direction = Point{} - direction;
    for (Sides& pair : sides) std::swap(pair.left, pair.right);
}

Overlay::Overlay(const Rings<Vec2>& polygon, const Rings<Vec2>& window, FindContacts findContacts)
    : grid_({polygon, window}), shapes_{grid_.whole(polygon), grid_.whole(window)} {
    for (const std::size_t list : {0, 1}) {
        forEachSide(shapes_[list], [&](Point a, Point /*b*/, int number, int /*to*/) {
            nodeAt(a, {}, {}, Tag{list == 0 ? "P#" : "W#", number});
        });
    }
    for (const std::size_t list : {0, 1}) {
        for (const std::vector<Point>& ring : shapes_[list]) {
            const std::size_t firstLink = links.size();
            for (std::size_t i = 0; i < ring.size(); ++i)
                cutEdge(list, ring[i], ring[(i + 1) % ring.size()], findContacts);
            if (links.size() > firstLink) closeRing(firstLink);
        }
    }
}

std::size_t Overlay::nodeAt(Point start, Point along, Ratio at, std::optional<Tag> vertexName) {
    const Int128 x = Int128{start.x} * at.bottom + Int128{along.x} * at.top;
    const Int128 y = Int128{start.y} * at.bottom + Int128{along.y} * at.top;
    const Int128 divisor = commonDivisor(commonDivisor(x, at.bottom), y);
    const auto [entry, isNew] = nodeIndex_.try_emplace({x / divisor, y / divisor, at.bottom / divisor}, nodes.size());
    if (isNew)
        nodes.push_back(
            {grid_.pointAt(start, along, at), vertexName ? *vertexName : Tag{"I#", ++crossings_}, !vertexName});
    return entry->second;
}

void Overlay::cutEdge(std::size_t list, Point start, Point end, FindContacts findContacts) {
    if (start == end) return;
    const Point along = end - start;
    std::vector<std::pair<Contact, std::size_t>> contacts;
    for (const std::size_t shape : {0, 1}) {
        for (const Contact& contact : findContacts(start, along, shapes_[shape])) contacts.emplace_back(contact, shape);
    }
    std::sort(contacts.begin(), contacts.end(), [](const auto& a, const auto& b) { return a.first.at < b.first.at; });

    // The edge lies along its own line, so its two ends are among the contacts.
    std::array<Sides, 2> sides;
    Ratio reached;
    for (const auto& [contact, shape] : contacts) {
        if (Ratio{1} < contact.at) break;
        if (reached < contact.at) {
            const std::size_t from = nodeAt(start, along, reached);
            links.push_back({list, from, nodeAt(start, along, contact.at), along, sides});
            reached = contact.at;
        }
        sides[shape].pass(contact.change);
    }
}

void Overlay::closeRing(std::size_t firstLink) {
    const auto first = links.begin() + static_cast<std::ptrdiff_t>(firstLink);
    if (!first->sides[first->list].left) {
        std::reverse(first, links.end());
        std::for_each(first, links.end(), [](Link& link) { link.reverse(); });
    }
    for (std::size_t i = firstLink; i < links.size(); ++i) links[i].next = i + 1 < links.size() ? i + 1 : firstLink;
}

std::vector<Vec2> Overlay::cornersAlong(const std::vector<Link>& walk) const {
    std::vector<Vec2> corners;
    Point arriving = walk.back().direction;
    for (const Link& link : walk) {
        if (cross(arriving, link.direction) != 0) corners.push_back(nodes[link.from].at);
        arriving = link.direction;
    }
    return corners;
}

}  // namespace pixelstep
