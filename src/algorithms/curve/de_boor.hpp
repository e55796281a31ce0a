#pragma once

#include "algorithms/curve/curve_pen.hpp"

namespace pixelstep {

/// The knots u₀ ≤ u₁ ≤ … of a B-spline: degree + 1 more than its control points. Span k, from uₖ to uₖ₊₁, depends
/// only on the points k − degree to k, so the curve runs over the spans that have all of theirs.
struct Knots {
    std::size_t degree = 3;
    std::vector<double> values;

    double operator[](std::size_t i) const { return values[i]; }
    std::size_t pointCount() const { return values.size() - degree - 1; }
    double first() const { return values[degree]; }
    double last() const { return values[pointCount()]; }
    /// The parameter a share of the way along the curve.
    double at(double share) const { return std::clamp((1 - share) * first() + share * last(), first(), last()); }

    /// The span that holds u. It is never an empty one, and the last includes its end.
    std::size_t spanOf(double u) const {
        const auto end = u < last() ? std::upper_bound(values.begin(), values.end(), std::max(u, first()))
                                    : std::lower_bound(values.begin(), values.end(), last());
        return end - values.begin() - 1;
    }
};

/// De Boor's algorithm: the point at `u` of span `k`. It is de Casteljau's construction on the span's own control
/// points, except that each leg is cut where u lies between two knots. `observe(r, i, α, point)` sees each new point.
template <class Real, class Vertex, class Observe>
Vertex deBoor(const std::vector<Vertex>& control, const Knots& knots, std::size_t k, Real u, Observe observe) {
    const std::size_t p = knots.degree;
    std::vector<Vertex> points(control.begin() + (k - p), control.begin() + (k + 1));

    for (std::size_t r = 1; r <= p; ++r) {
        for (std::size_t j = 0; j + r <= p; ++j) {
            const std::size_t i = k - p + r + j;
            const Real alpha = (u - knots[i]) / (Real(knots[i + p + 1 - r]) - knots[i]);
            points[j] = mix(points[j], points[j + 1], alpha);
            observe(r, i, alpha, points[j]);
        }
    }
    return points.front();
}

template <class Real, class Vertex>
Vertex splinePoint(const std::vector<Vertex>& control, const Knots& knots, std::size_t k, Real u) {
    return deBoor(control, knots, k, u, [](const auto&... /*unused*/) {});
}

/// Draws span after span. `legLength(k, i)` bounds the leg from point i − 1 to point i as span k feels it; the
/// curve's speed is at most the degree times such a leg, over the stretch of knots that the leg acts on.
template <class Tracer, class LegLength, class PointAt>
void sweepSpans(const Knots& knots, LegLength legLength, PointAt pointAt, Tracer& t) {
    const std::size_t p = knots.degree;
    CurvePen pen(p * (p + 1), t);
    for (std::size_t k = p; k < knots.pointCount(); ++k) {
        const double width = knots[k + 1] - knots[k];
        if (width == 0) continue;
        double reach = 0;
        for (std::size_t i = k - p + 1; i <= k; ++i) {
            reach = std::max(reach, static_cast<double>(p) * legLength(k, i) * (width / (knots[i + p] - knots[i])));
        }
        pen.sweep(knots[k], knots[k + 1], reach, [&](typename Tracer::Real u) { return pointAt(k, u); });
        t.endPhase();
    }
    pen.settle();
}

}  // namespace pixelstep
