#pragma once

#include "algorithms/curve/de_boor.hpp"

namespace pixelstep {

/// A weighted point in homogeneous coordinates: (w·x, w·y, w).
template <class Real>
struct Homogeneous {
    Xy<Real> scaled;
    Real w;

    Triple coordinates() const { return {scaled.x, scaled.y, w}; }
    Xy<Real> projected() const { return {scaled.x / w, scaled.y / w}; }
    friend Homogeneous mix(const Homogeneous& a, const Homogeneous& b, Real u) {
        return {mix(a.scaled, b.scaled, u), (1 - u) * a.w + u * b.w};
    }
};

template <class Real>
std::vector<Homogeneous<Real>> lifted(const std::vector<Vec2>& points, const std::vector<double>& weights) {
    std::vector<Homogeneous<Real>> control;
    for (std::size_t i = 0; i < points.size(); ++i)
        control.push_back({Real(weights[i]) * xyCast<Real>(points[i]), weights[i]});
    return control;
}

/// A NURBS curve: a B-spline through three dimensions, seen in perspective. The division by w is what lets it be
/// an exact circle, which no polynomial can be. With equal weights it is the plain B-spline.
///
/// Pixels: as for `bspline`. The weights are positive, one for each point.
template <class Tracer>
void nurbs(const std::vector<Vec2>& points, const std::vector<double>& weights, const Knots& knots, double shown,
           Tracer& t) {
    using Real = typename Tracer::Real;
    t.set("u", shown);
    t.step("start");

    const std::size_t span = knots.spanOf(shown);
    t.step("span");
    const std::vector<Homogeneous<Real>> control = lifted<Real>(points, weights);
    const Homogeneous<Real>& sample = control[span - 1];
    t.step("lift", curve::Lifted{span - 1, points[span - 1], sample.w, sample.coordinates()});
    t.endPhase();

    const auto tell = [&](std::size_t r, std::size_t i, Real alpha, const Homogeneous<Real>& mixed) {
        curve::tellMix(r, i, {alpha, mixed.coordinates()}, t);
    };
    const Homogeneous<Real> top = deBoor<Real>(control, knots, span, shown, tell);
    const Vec2 point = toVec2(top.projected());
    t.unset("r", "i");
    t.step("point", curve::Projected{point, toVec2(top.scaled), top.w});
    t.endPhase();

    // Seen from a point C of the curve, a leg is wᵢ(Pᵢ − C) − wᵢ₋₁(Pᵢ₋₁ − C), over w. It is longest for a C at a
    // corner of the span's hull.
    const auto legLength = [&](std::size_t k, std::size_t i) {
        double longest = 0;
        double lightest = weights[k];
        for (std::size_t c = k - knots.degree; c <= k; ++c) {
            longest = std::max(longest, axisDistance(weights[i] * (points[i] - points[c]),
                                                     weights[i - 1] * (points[i - 1] - points[c])));
            lightest = std::min(lightest, weights[c]);
        }
        return longest / lightest;
    };
    sweepSpans(
        knots, legLength, [&](std::size_t k, Real u) { return splinePoint(control, knots, k, u).projected(); }, t);
    t.set("u", shown);
    t.step("done", curve::OnCurve{point});
}

}  // namespace pixelstep
