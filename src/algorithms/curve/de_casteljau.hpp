#pragma once

#include "algorithms/curve/curve_pen.hpp"

namespace pixelstep {

/// The point of a Bézier curve at `u`. Each level cuts every leg of the one before in the ratio u : 1 − u, and so
/// has one point fewer. `observe(r, i, u, point)` sees each new point.
template <class Real, class Observe>
Xy<Real> deCasteljau(const std::vector<Vec2>& control, Real u, Observe observe) {
    std::vector<Xy<Real>> points(control.size());
    std::transform(control.begin(), control.end(), points.begin(), xyCast<Real, double>);

    for (std::size_t r = 1; r < points.size(); ++r) {
        for (std::size_t i = 0; i + r < points.size(); ++i) {
            points[i] = mix(points[i], points[i + 1], u);
            observe(r, i, u, points[i]);
        }
    }
    return points.front();
}

template <class Real>
Xy<Real> bezierPoint(const std::vector<Vec2>& control, Real u) {
    return deCasteljau(control, u, [](const auto&... /*unused*/) {});
}

/// A Bézier curve of any degree by de Casteljau's construction: once in slow motion at `shown`, and then for
/// each pixel.
///
/// Pixels: a chain without gaps from the first control point to the last; see `CurvePen`. Points may repeat.
template <class Tracer>
void bezierCurve(const std::vector<Vec2>& control, double shown, Tracer& t) {
    using Real = typename Tracer::Real;
    const std::size_t degree = control.size() - 1;
    t.set("u", shown);
    t.step("start", curve::Degree{degree, control.size()});

    const auto tell = [&](std::size_t r, std::size_t i, Real u, Xy<Real> mixed) {
        curve::tellMix(r, i, {u, mixed}, t);
        if (i + r == degree) t.endPhase();
    };
    const Vec2 point = toVec2(deCasteljau<Real>(control, shown, tell));
    t.unset("r", "i");
    t.step("point", curve::OnCurve{point});
    t.endPhase();

    CurvePen pen(degree * (degree + 1) / 2, t);
    pen.sweep(0, 1, bezierReach(control), [&](Real u) { return bezierPoint(control, u); });
    pen.settle();
    t.set("u", shown);
    t.step("done", curve::OnCurve{point});
}

}  // namespace pixelstep
