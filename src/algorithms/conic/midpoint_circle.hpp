#pragma once

#include "algorithms/conic/symmetry.hpp"

namespace pixelstep {

/// The midpoint circle. F(x, y) = x² + y² − r² is negative inside the circle, so its sign at the midpoint
/// between the pixels E and SE says which is nearer. d is F there, less ¼: a whole number with the same sign.
///
/// Pixels: y = round(√(r² − x²)) for each x from the top to the diagonal, mirrored eight ways. No tie can occur.
/// Radius 0 gives the centre.
template <class Tracer>
void midpointCircle(Point center, std::int64_t radius, Tracer& t) {
    using Int = typename Tracer::Int;

    Int x = 0;
    Int y = radius;
    Int d = 1 - y;
    const auto step = t.watch("d", d, "x", x, "y", y);
    step("setup");

    plotEightWays(center, x, y, t);
    step.phase("first");

    while (x < y) {
        step("loop");
        step("test");
        if (d < 0) {
            d += 2 * x + 3;
            step("east");
        } else {
            d += 2 * (x - y) + 5;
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
