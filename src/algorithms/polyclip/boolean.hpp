#pragma once

#include <set>

#include "algorithms/polyclip/overlay.hpp"

namespace pixelstep {

enum class SetOperation : std::uint8_t { Intersection, Union, Difference };

constexpr bool isInResult(bool inPolygon, bool inWindow, SetOperation operation) {
    if (operation == SetOperation::Union) return inPolygon || inWindow;
    return inPolygon && inWindow == (operation == SetOperation::Intersection);
}

/// Whether, after arriving along `arriving`, going along `a` is a sharper left turn than going along `b`.
inline bool turnsFurtherLeft(Point arriving, Point a, Point b) {
    const bool aIsLeft = cross(arriving, a) > 0;
    const bool bIsLeft = cross(arriving, b) > 0;
    return aIsLeft != bIsLeft ? aIsLeft : cross(b, a) > 0;
}

/// For each link, whether its outline enters or leaves the other shape where the link starts; empty if neither.
inline std::vector<Value> entriesAndExits(const Overlay& overlay) {
    const auto isInOther = [](const Overlay::Link& link) {
        return link.sides[1 - link.list].left && link.sides[1 - link.list].right;
    };
    std::vector<Value> flags(overlay.links.size());
    for (const Overlay::Link& before : overlay.links) {
        const bool enters = isInOther(overlay.links[before.next]);
        if (isInOther(before) != enters) flags[before.next] = Word{enters ? "entry" : "exit"};
    }
    return flags;
}

constexpr Word placeOf(const Sides& sides) {
    return {sides.left != sides.right ? "place.on" : (sides.left ? "place.in" : "place.out")};
}

constexpr Word sidesNamed(bool left, bool right) {
    if (left == right) return {left ? "side.both" : "side.neither"};
    return {left ? "side.left" : "side.right"};
}

/// The links that have the result on just one side, turned so that it is their left. A stretch that both outlines
/// share is kept once.
template <class Tracer>
std::vector<Overlay::Link> boundingLinks(const Overlay& overlay, SetOperation operation, Tracer& t) {
    const std::vector<Value> flags = entriesAndExits(overlay);
    for (std::size_t i = 0; i < flags.size(); ++i) overlay.show(i, flags[i], false, t);
    t.step("lists", overlay.crossingCount());
    t.endPhase();

    std::vector<Overlay::Link> kept;
    std::set<std::pair<std::size_t, std::size_t>> seen;
    for (std::size_t i = 0; i < overlay.links.size(); ++i) {
        Overlay::Link link = overlay.links[i];
        const Sides other = link.sides[1 - link.list];
        const bool onLeft = isInResult(link.sides[0].left, link.sides[1].left, operation);
        const bool onRight = isInResult(link.sides[0].right, link.sides[1].right, operation);
        const Tag from = overlay.nodes[link.from].name;
        const Tag to = overlay.nodes[link.to].name;
        if (onRight) link.reverse();
        const bool isKept = onLeft != onRight && seen.emplace(link.from, link.to).second;
        if (isKept) kept.push_back(link);

        overlay.show(i, flags[i], isKept, t);
        t.set("_link", i);
        t.step(onLeft == onRight ? "classify.drop" : (isKept ? "classify.keep" : "classify.twice"), from, to,
               placeOf(other), Word{link.list == 0 ? "other.window" : "other.polygon"}, sidesNamed(onLeft, onRight));
        t.endPixel();
    }
    t.unset("_link");
    t.endPhase();
    return kept;
}

/// The intersection, union or difference (polygon less window) of any two shapes, read even-odd: concave, with
/// holes, of either orientation, crossing themselves or sharing edges and vertices. Every decision is exact.
///
/// Returns rings that never cross, with the result on their left: outlines anticlockwise, holes clockwise. Pieces
/// that touch at a point are separate rings.
template <class Tracer>
Rings<Vec2> polygonBoolean(const Rings<Vec2>& polygon, const Rings<Vec2>& window, SetOperation operation, Tracer& t) {
    const Overlay overlay = Overlay::of<typename Tracer::Int>(polygon, window);
    const std::vector<Overlay::Link> kept = boundingLinks(overlay, operation, t);
    std::vector<std::vector<std::size_t>> leaving(overlay.nodes.size());
    for (std::size_t i = 0; i < kept.size(); ++i) leaving[kept[i].from].push_back(i);

    Rings<Vec2> rings;
    std::vector<bool> walked(kept.size());
    for (std::size_t first = 0; first < kept.size(); ++first) {
        std::vector<Overlay::Link> walk;
        for (std::size_t i = first; !walked[i];) {
            const Overlay::Link& link = kept[i];
            const std::vector<std::size_t>& ways = leaving[link.to];
            walked[i] = true;
            walk.push_back(link);
            i = *std::min_element(ways.begin(), ways.end(), [&](std::size_t a, std::size_t b) {
                return turnsFurtherLeft(link.direction, kept[a].direction, kept[b].direction);
            });
            t.pushRow("_walked", overlay.nodes[link.from].at, overlay.nodes[link.to].at);
            t.step(ways.size() > 1 ? "follow.fork" : "follow.on", overlay.nodes[link.from].name,
                   overlay.nodes[link.to].name, overlay.nodes[link.to].at, overlay.nodes[kept[i].to].name, ways.size());
            t.endPixel();
        }
        if (walk.empty()) continue;
        rings.push_back(overlay.cornersAlong(walk));
        t.step("close", overlay.nodes[kept[first].from].name, rings.back().size());
        t.endPhase();
    }
    t.step(rings.empty() ? "done.nothing" : "done.some", rings.size());
    return rings;
}

}  // namespace pixelstep
