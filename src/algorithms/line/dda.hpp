#pragma once

#include "algorithms/line/frame.hpp"
#include "algorithms/line/rounding.hpp"

namespace pixelstep {

/// The digital differential analyser: each v is the previous one plus the slope, so no multiplication is left.
///
/// Pixels: the nearest one in each column (row, if steep), both ends included.
/// Ties: an exact half rounds up, but a sum of floating-point steps may fall just short of it and round down.
/// That drift is the method's own, and is left in. It grows with the length and the distance from the origin,
/// and stays below 1/1000 of a pixel for any line within ±1,000,000. Equal ends give one pixel.
template <class Tracer, class Round = RoundToNearest>
void ddaLine(const LineFrame& line, Tracer& t, Round round = {}) {
    using Int = typename Tracer::Int;
    using Real = typename Tracer::Real;

    const Int uStep = line.su;
    const Real vStep = line.du == 0 ? Real(0) : Real(line.sv * line.dv) / line.du;
    Int u = line.uFirst;
    Real v = line.vAt(line.uFirst);
    const auto step = t.watch(line.uName(), u, line.vName(), v,  //
                              line.steep ? "yStep" : "xStep", uStep, line.steep ? "xStep" : "yStep", vStep);
    step("setup");

    Point pixel = line.point(u, round(v));
    t.plot(pixel);
    step.phase("first", lines::Rounded{pixel});

    while (u != line.uLast) {
        step("loop");
        u += uStep;
        v += vStep;
        step("advance");

        pixel = line.point(u, round(v));
        t.plot(pixel);
        step.pixel("plot", lines::Rounded{pixel});
    }
    step("loop.done");
}

}  // namespace pixelstep
