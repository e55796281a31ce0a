#pragma once

#include "algorithms/line/frame.hpp"
#include "algorithms/line/multi_step_steps.hpp"

namespace pixelstep {

/// Bresenham's line from both ends at once. A segment looks the same turned half round its middle, so one decision
/// serves a pixel at each end.
///
/// Pixels: a nearest one in each column (row, if steep). They are Bresenham's wherever there is no tie, and so
/// everywhere if du / gcd(du, dv) is odd; in the second half, a tie goes the other way.
template <class Tracer>
void symmetricLine(const LineFrame& line, Tracer& t) {
    using Int = typename Tracer::Int;

    const Int straightChange = Int(line.dv) + line.dv;
    const Int diagonalChange = straightChange - line.du - line.du;
    Int p = straightChange - line.du;
    Xy<Int> front{line.u0, line.v0};
    Xy<Int> back{line.u0 + line.su * line.du, line.v0 + line.sv * line.dv};
    const auto step = t.watch("p", p, line.uName(), front.x, line.vName(), front.y);
    const auto plotBoth = [&](const char* label) {
        const bool haveMet = raw(front.x) == raw(back.x);
        const lines::BothEnds ends{line.point(front.x, front.y), line.point(back.x, back.y)};
        t.plot(ends.front);
        if (!haveMet) t.plot(ends.back);
        step.pixel(haveMet ? "plot.middle" : label, ends);
    };
    step("setup");
    plotBoth("plot.ends");
    t.endPhase();

    for (Int rounds = line.du / 2; rounds > 0; --rounds) {
        front.x += line.su;
        back.x -= line.su;
        if (p < 0) {
            p += straightChange;
            step("stay");
        } else {
            front.y += line.sv;
            back.y -= line.sv;
            p += diagonalChange;
            step("climb");
        }
        plotBoth("plot.pair");
    }
    t.result().facts.push_back({"rounds", line.du / 2});
    step("done", lines::Rounds{line.du / 2});
}

}  // namespace pixelstep
