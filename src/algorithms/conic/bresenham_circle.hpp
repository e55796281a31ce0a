#pragma once

#include "algorithms/conic/symmetry.hpp"

namespace pixelstep {

/// Bresenham's circle. F(x, y) = x² + y² − r² measures how far a pixel lies outside the circle, and
/// d = F(E) + F(SE) weighs the two candidates: it is negative when SE is further inside than E is outside.
///
/// Pixels: those of `midpointCircle`, since this d is twice that one plus 1. Radius 0 gives the centre.
template <class Tracer>
void bresenhamCircle(Point center, std::int64_t radius, Tracer& t) {
    using Int = typename Tracer::Int;

    Int x = 0;
    Int y = radius;
    Int d = 3 - 2 * y;
    const auto step = t.watch("d", d, "x", x, "y", y);
    step("setup");

    plotEightWays(center, x, y, t);
    step.phase("first");

    while (x < y) {
        step("loop");
        step("test");
        if (d < 0) {
            d += 4 * x + 6;
            step("east");
        } else {
            d += 4 * (x - y) + 10;
            --y;
            step("south-east");
        }
        ++x;
        plotEightWays(center, x, y, t);
        step.pixel("plot");
    }
    step("loop.done");
}

}  // namespace pixelstep
