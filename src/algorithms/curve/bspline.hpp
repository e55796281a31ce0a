#pragma once

#include "algorithms/curve/de_boor.hpp"

namespace pixelstep {

/// A B-spline by de Boor's algorithm: once in slow motion at the parameter `shown`, and then for each pixel.
///
/// Pixels: a chain without gaps from the curve's first point to its last; see `CurvePen`. Those are the end
/// control points only if the knots are clamped. There must be more control points than the degree.
template <class Tracer>
void bspline(const std::vector<Vec2>& points, const Knots& knots, double shown, Tracer& t) {
    using Real = typename Tracer::Real;
    std::vector<Xy<Real>> control(points.size());
    std::transform(points.begin(), points.end(), control.begin(), xyCast<Real, double>);
    t.set("u", shown);
    t.step("start");

    const std::size_t span = knots.spanOf(shown);
    t.step("span");
    t.endPhase();

    const auto tell = [&](std::size_t r, std::size_t i, Real alpha, Xy<Real> mixed) {
        curve::tellMix(r, i, {alpha, mixed}, t);
    };
    const Vec2 point = toVec2(deBoor<Real>(control, knots, span, shown, tell));
    t.unset("r", "i");
    t.step("point", curve::OnCurve{point});
    t.endPhase();

    const auto legLength = [&](std::size_t /*k*/, std::size_t i) { return axisDistance(points[i - 1], points[i]); };
    sweepSpans(
        knots, legLength, [&](std::size_t k, Real u) { return splinePoint(control, knots, k, u); }, t);
    t.set("u", shown);
    t.step("done", curve::OnCurve{point});
}

}  // namespace pixelstep
