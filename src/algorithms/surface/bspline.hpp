#pragma once

#include "algorithms/surface/patch.hpp"

namespace pixelstep::space {

struct SplineKind {
    std::int64_t degree = 3;
    bool isClamped = false;  ///< If so, the end knots are repeated, and the curve reaches its end points.
};

/// De Boor's construction on the knots 0, 1, 2, …, with t from 0 to 1 over the whole curve. There must be more
/// points than the degree; only degree + 1 of them take part.
template <class Tracer>
Vec3 splinePoint(const std::vector<Vec3>& points, SplineKind kind, double t) {
    const std::int64_t degree = kind.degree;
    const std::int64_t spans = static_cast<std::int64_t>(points.size()) - degree;
    const double x = t * static_cast<double>(spans);
    const std::int64_t first = std::min(floorToInt(x), spans - 1);
    const auto knot = [&](std::int64_t i) {
        return static_cast<double>(kind.isClamped ? std::clamp<std::int64_t>(i - degree, 0, spans) : i - degree);
    };

    std::vector<Vec3> d(points.begin() + first, points.begin() + first + degree + 1);
    for (std::int64_t round = 1; round <= degree; ++round) {
        for (std::int64_t j = degree; j >= round; --j) {
            const typename Tracer::Real from = knot(first + j);
            const double share = (x - from) / (knot(first + j + degree + 1 - round) - from);
            d[j] = VectorMath<Tracer>::mix(d[j - 1], d[j], share);
        }
    }
    return d.back();
}

/// The B-spline surface S(u, v) = Σ Σ Ni(u) Nj(v) Pij, of one degree in both directions.
///
/// Each point depends on only (degree + 1)² control points. With uniform knots the surface stops short of the net's
/// border; with clamped knots it passes through the four corners.
template <class Tracer>
void splineSurface(const Net& net, SplineKind kind, const View& view, PatchStyle style, Tracer& t) {
    const auto curve = [&](const std::vector<Vec3>& points, double at) {
        return splinePoint<Tracer>(points, kind, at);
    };
    curveOfCurves(net, curve, view, style, t);
}

}  // namespace pixelstep::space
