#pragma once

#include "algorithms/implicit/follow.hpp"

namespace pixelstep {

/// The plus-minus method. Of the two axis steps that lead along the curve, one raises F and the other lowers it. So
/// where F is positive take the one, and where it is negative the other: the walk zigzags across the curve.
///
/// Pixels: 4-connected, and less than one pixel from the curve where it bends no more sharply than a pixel.
/// See `followPixels`.
template <class Tracer>
class PlusMinusRule {
public:
    PlusMinusRule(const Formula& f, Point /*start*/, int way, Tracer& tracer) : f_(f), way_(way), t_(tracer) {}

    std::optional<Point> next(Point p) {
        // Looking half a step ahead changes the pair of steps in time at a top, a bottom or a side.
        const Vec2 ahead = toVec2(p) + 0.5 * f_.tangent(toVec2(p), way_);
        const Vec2 tangent = f_.tangent(ahead, way_);
        if (!(f_.distance(toVec2(p)) < 2) || !std::isfinite(length(tangent))) return std::nullopt;

        Point lowering{tangent.x < 0 ? -1 : 1, 0};
        Point raising{0, tangent.y < 0 ? -1 : 1};
        if (dot(f_.gradient(ahead), toVec2(lowering - raising)) > 0) std::swap(lowering, raising);
        if (lowering != lowering_ || raising != raising_) {
            lowering_ = lowering;
            raising_ = raising;
            t_.endPhase();
            t_.step("pair.new", implicit::NewPair{p, lowering, raising, tangent});
        }

        const typename Tracer::Real value = f_(toVec2(p));
        const auto missBy = [&](Point move) { return std::abs(f_(toVec2(p + move))); };
        const bool lowers = value == 0 ? missBy(lowering) <= missBy(raising) : value > 0;
        const Point wanted = lowers ? lowering : raising;
        label_ = raw(value) == 0 ? "zero" : (lowers ? "plus" : "minus");
        if (wanted + move_ != Point{}) return move_ = wanted;
        label_ = "pair.onwards";
        return move_ = lowers ? raising : lowering;
    }

    void explain(Point from) { t_.step(label_, implicit::Zigzag{from, lowering_, raising_}); }

private:
    const Formula& f_;
    int way_;
    Tracer& t_;
    Point lowering_;
    Point raising_;
    Point move_;
    const char* label_ = "";
};

}  // namespace pixelstep
