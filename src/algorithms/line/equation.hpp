#pragma once

#include "algorithms/line/frame.hpp"
#include "algorithms/line/rounding.hpp"

namespace pixelstep {

/// A line straight from its equation v = k·u + b: a multiplication, an addition and a rounding for each pixel.
///
/// Pixels: the nearest one in each column (row, if steep), both ends included.
/// Ties: go to the larger coordinate, as floor(v + 0.5) does, so the direction of drawing makes no difference.
/// Equal ends give one pixel.
template <class Tracer, class Round = RoundToNearest>
void equationLine(const LineFrame& line, Tracer& t, Round round = {}) {
    using Int = typename Tracer::Int;
    using Real = typename Tracer::Real;

    const Real run = static_cast<double>(line.du == 0 ? 1 : line.su * line.du);
    const Real k = static_cast<double>(line.sv * line.dv) / run;
    const Real b = line.v0 - k * line.u0;
    Int u = line.uFirst;
    Real v = line.vAt(line.uFirst);
    const auto step = t.watch(line.uName(), u, line.vName(), v, "k", k, "b", b);
    step("setup");

    // True values of v are multiples of 1/du. A nudge smaller than that changes none of their roundings, but
    // keeps an exact half that was computed as 0.4999… from rounding down.
    const double nudge = 0.25 / static_cast<double>(line.du + 1);

    for (; u != line.uLast + line.su; u += line.su) {
        step("loop");
        v = k * u + b;
        step("evaluate");

        const Point pixel = line.point(u, round(Real(raw(v) + nudge)));
        t.plot(pixel);
        step.pixel("plot", lines::Rounded{pixel});
    }
    t.step("loop.done");
}

}  // namespace pixelstep
