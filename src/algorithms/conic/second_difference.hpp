#pragma once

#include "algorithms/conic/symmetry.hpp"

namespace pixelstep {

/// The midpoint circle with additions only. The amounts that d gains, 2x + 3 for E and 2(x − y) + 5 for SE, are
/// linear, so they too can be kept up to date by adding constants: their own differences.
///
/// Pixels: exactly those of `midpointCircle`.
template <class Tracer>
void secondDifferenceCircle(Point center, std::int64_t radius, Tracer& t) {
    using Int = typename Tracer::Int;

    Int x = 0;
    Int y = radius;
    Int d = 1 - y;
    Int eastChange = 3;
    Int southEastChange = 5 - y - y;
    const auto step = t.watch("d", d, "x", x, "y", y, "dE", eastChange, "dSE", southEastChange);
    step("setup");

    plotEightWays(center, x, y, t);
    step.phase("first");

    while (x < y) {
        step("loop");
        step("test");
        if (d < 0) {
            d += eastChange;
            southEastChange += 2;
            step("east");
        } else {
            d += southEastChange;
            southEastChange += 4;
            --y;
            step("south-east");
        }
        eastChange += 2;
        ++x;
        plotEightWays(center, x, y, t);
        step.pixel("plot");
    }
    step("loop.done");
}

}  // namespace pixelstep
