#pragma once

#include "algorithms/curve/de_boor.hpp"
#include "algorithms/curve/implicit_cubic.hpp"

namespace pixelstep {

/// The Bézier points of span k. Point j is de Boor's construction with the span's far knot in place of u at j of
/// its levels, and its near knot at the others.
inline std::vector<Vec2> bezierOfSpan(const std::vector<Vec2>& control, const Knots& knots, std::size_t k) {
    const std::size_t p = knots.degree;
    std::vector<Vec2> bezier;
    for (std::size_t far = 0; far <= p; ++far) {
        std::vector<Vec2> points(control.begin() + (k - p), control.begin() + (k + 1));
        for (std::size_t r = 1; r <= p; ++r) {
            const double u = knots[r <= far ? k + 1 : k];
            for (std::size_t j = 0; j + r <= p; ++j) {
                const std::size_t i = k - p + r + j;
                points[j] = mix(points[j], points[j + 1], (u - knots[i]) / (knots[i + p + 1 - r] - knots[i]));
            }
        }
        bezier.push_back(points.front());
    }
    return bezier;
}

/// A B-spline of degree 2 or 3, a span at a time, each through its own implicit form; see `ImplicitCubicPen`.
template <class Tracer>
void implicitBspline(const std::vector<Vec2>& control, const Knots& knots, Tracer& t) {
    ImplicitCubicPen pen(t);
    for (std::size_t k = knots.degree; k < knots.pointCount(); ++k) {
        const std::vector<Vec2> bezier = bezierOfSpan(control, knots, k);
        t.table("_bezier", bezier, [](Vec2 point) { return curve::BezierRow{point}; });
        t.clearTable("cuts");
        t.step("span", curve::SplineSpan{k - knots.degree, k, bezier.front(), bezier.back()});
        t.endPixel();
        pen.draw(PlaneCubic(bezier));
    }
    pen.finish();
}

}  // namespace pixelstep
