#pragma once

#include "algorithms/implicit/follow.hpp"

namespace pixelstep {

/// The midpoint rule for any curve. While the curve heads into one octant, the next pixel is one of two neighbours,
/// and the sign of f between them picks it. The midpoint on that neighbour's far side must have the other sign; if
/// it has not, the curve has turned, and the next octant takes over.
///
/// Pixels: 8-connected, each with a change of sign within half a pixel along x and y. See `followPixels`.
template <class Tracer>
class MidpointRule {
public:
    MidpointRule(const Formula& f, Point start, int way, Tracer& tracer) : f_(f), way_(way), t_(tracer) {
        const Vec2 tangent = f.tangent(toVec2(start), way);
        if (std::isfinite(length(tangent)))
            octant_ = static_cast<int>(floorToInt(std::atan2(tangent.y, tangent.x) / std::atan(1)));
    }

    std::optional<Point> next(Point p) {
        for (int turns = 0; turns < 8; ++turns) {
            const bool middleIsLeft = isLeft(p, octant_);
            const int further = middleIsLeft ? octant_ - 1 : octant_ + 1;
            if (isLeft(p, further) != middleIsLeft) return move_ = neighbour(middleIsLeft ? octant_ : octant_ + 1);

            octant_ = further & 7;
            t_.endPhase();
            t_.step("turn", implicit::OctantChoice{p, octant_, {middleIsLeft ? "right" : "left"}});
        }
        return std::nullopt;
    }

    void explain(Point from) {
        t_.step("move", implicit::OctantChoice{from, octant_, {move_ == neighbour(octant_) ? "left" : "right"}});
    }

private:
    /// Whether a midpoint is on the left of the curve, as the walk sees it.
    bool isLeft(Point p, int k) const { return (typename Tracer::Real(f_(midpointAround(p, k))) < 0) == (way_ > 0); }

    const Formula& f_;
    int way_;
    Tracer& t_;
    int octant_ = 0;
    Point move_;
};

}  // namespace pixelstep
