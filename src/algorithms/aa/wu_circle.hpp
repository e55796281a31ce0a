#pragma once

#include "core/tracing/value.hpp"

namespace pixelstep {

/// Covers an offset from the centre in all eight octants, but only once where images coincide, since covering a
/// pixel twice would darken it.
template <class Tracer>
void coverEightWays(Point center, Point offset, double coverage, Tracer& t) {
    const auto fourWays = [&](std::int64_t x, std::int64_t y) {
        t.cover(center + Point{x, y}, coverage);
        if (x != 0) t.cover(center + Point{-x, y}, coverage);
        if (y != 0) t.cover(center + Point{x, -y}, coverage);
        if (x != 0 && y != 0) t.cover(center + Point{-x, -y}, coverage);
    };
    fourWays(offset.x, offset.y);
    if (offset.x != offset.y) fourWays(offset.y, offset.x);
}

/// Wu's antialiased circle. In each column of one octant, the two pixels around the true height share the ink.
///
/// Pixels: the two coverages of a column sum to 1, with their centre of gravity on the circle; a pixel past the
/// diagonal belongs to the mirrored octant. Each is written once. Radius 0 gives the centre.
template <class Tracer>
void wuCircle(Point center, std::int64_t radius, Tracer& t) {
    using Int = typename Tracer::Int;
    using Real = typename Tracer::Real;

    Int x = 0;
    Real height = radius;
    const auto step = t.watch("x", x, "y", height);
    step.phase("setup");

    while (height > x - 1 && x <= radius) {
        const Int inner = floorToInt(height);
        const Real outerShare = height - inner;
        if (inner >= x) coverEightWays(center, {x, inner}, 1 - outerShare, t);
        if (outerShare > 0) coverEightWays(center, {x, inner + 1}, outerShare, t);
        step.pixel(raw(inner) < raw(x) ? "plot.diagonal" : (raw(outerShare) > 0 ? "plot.shared" : "plot.whole"));

        ++x;
        height = squareRoot(std::max<Real>((radius - x) * (radius + x), 0));
        step("height");
    }
    step("done");
}

}  // namespace pixelstep
