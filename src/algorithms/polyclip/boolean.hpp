#pragma once

#include "algorithms/polyclip/overlay.hpp"
#include "algorithms/polyclip/overlay_steps.hpp"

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

/// The intersection, union or difference (polygon less window) of any two shapes, read even-odd: concave, with
/// holes, of either orientation, crossing themselves or sharing edges and vertices. Every decision is exact.
///
/// Returns rings that never cross, with the result on their left: outlines anticlockwise, holes clockwise. Pieces
/// that touch at a point are separate rings.
template <class Tracer>
class PolygonBoolean {
public:
    PolygonBoolean(const Overlay& overlay, Tracer& tracer)
        : overlay_(overlay), t_(tracer), tables_(overlay, tracer), leaving_(overlay.nodes.size()) {}

    Rings<Vec2> combine(SetOperation operation) {
        tables_.flagAllPassages();
        t_.step("lists", polyclip::Count{overlay_.crossingCount()});
        t_.endPhase();

        keepBoundingLinks(operation);
        walked_.resize(kept_.size());
        Rings<Vec2> rings;
        for (std::size_t i = 0; i < kept_.size(); ++i) {
            if (!walked_[i]) rings.push_back(walkFrom(i));
        }
        t_.step(rings.empty() ? "done.nothing" : "done.some", polyclip::Count{rings.size()});
        return rings;
    }

private:
    /// A link bounds the result if that lies on just one side of it. It is turned so that this is its left.
    void keepBoundingLinks(SetOperation operation) {
        for (std::size_t i = 0; i < overlay_.links.size(); ++i) {
            Overlay::Link link = overlay_.links[i];
            const Sides other = link.sides[1 - link.list];
            const bool onLeft = isInResult(link.sides[0].left, link.sides[1].left, operation);
            const bool onRight = isInResult(link.sides[0].right, link.sides[1].right, operation);
            if (onRight) link.reverse();
            const bool isKept = onLeft != onRight && keepOnce(link);

            if (isKept) tables_.keep(i);
            const char* label = onLeft == onRight ? "classify.drop" : (isKept ? "classify.keep" : "classify.twice");
            t_.watch("_link", i).pixel(label, polyclip::Classified{other.left, other.right, onLeft, onRight});
        }
        t_.unset("_link");
        t_.endPhase();
    }

    /// Returns false for a stretch that both outlines share, when it comes the second time.
    bool keepOnce(const Overlay::Link& link) {
        std::vector<std::size_t>& ways = leaving_[link.from];
        if (std::any_of(ways.begin(), ways.end(), [&](std::size_t way) { return kept_[way].to == link.to; }))
            return false;
        ways.push_back(kept_.size());
        kept_.push_back(link);
        return true;
    }

    /// Where pieces touch, several links lead on. The leftmost keeps to the same piece.
    std::size_t leftmostAfter(const Overlay::Link& link) const {
        const std::vector<std::size_t>& ways = leaving_[link.to];
        return *std::min_element(ways.begin(), ways.end(), [&](std::size_t a, std::size_t b) {
            return turnsFurtherLeft(link.direction, kept_[a].direction, kept_[b].direction);
        });
    }

    std::vector<Vec2> walkFrom(std::size_t first) {
        std::vector<Overlay::Link> walk;
        for (std::size_t i = first; !walked_[i];) {
            const Overlay::Link& link = kept_[i];
            walked_[i] = true;
            walk.push_back(link);
            i = leftmostAfter(link);

            const std::size_t ways = leaving_[link.to].size();
            tables_.walk(link);
            t_.step(ways > 1 ? "follow.fork" : "follow.on", tables_.followed(link, kept_[i], ways));
            t_.endPixel();
        }

        std::vector<Vec2> ring = overlay_.cornersAlong(walk);
        t_.step("close", tables_.closed(kept_[first], ring));
        t_.endPhase();
        return ring;
    }

    const Overlay& overlay_;
    Tracer& t_;
    polyclip::OverlayTables<Tracer> tables_;
    std::vector<Overlay::Link> kept_;
    std::vector<std::vector<std::size_t>> leaving_;  ///< For each node, the kept links that leave it.
    std::vector<bool> walked_;
};

template <class Tracer>
Rings<Vec2> polygonBoolean(const Rings<Vec2>& polygon, const Rings<Vec2>& window, SetOperation operation, Tracer& t) {
    const Overlay overlay = Overlay::of<typename Tracer::Int>(polygon, window);
    return PolygonBoolean<Tracer>(overlay, t).combine(operation);
}

}  // namespace pixelstep
