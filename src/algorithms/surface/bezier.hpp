#pragma once

#include "algorithms/surface/patch.hpp"

namespace pixelstep::space {

/// De Casteljau's construction: each round replaces the points by those a share t along the sides between them.
template <class Tracer>
Vec3 bezierPoint(std::vector<Vec3> points, double t) {
    for (std::size_t count = points.size() - 1; count > 0; --count) {
        for (std::size_t i = 0; i < count; ++i) points[i] = VectorMath<Tracer>::mix(points[i], points[i + 1], t);
    }
    return points.front();
}

/// The Bézier surface S(u, v) = Σ Σ Bi(u) Bj(v) Pij, whose degrees are one less than the net's counts.
///
/// It passes through the net's four corners, and its borders are the Bézier curves of the net's borders.
template <class Tracer>
void bezierSurface(const Net& net, const View& view, PatchStyle style, Tracer& t) {
    curveOfCurves(net, bezierPoint<Tracer>, view, style, t);
}

}  // namespace pixelstep::space
