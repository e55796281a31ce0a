#pragma once

#include "algorithms/line/frame.hpp"
#include "algorithms/line/multi_step_steps.hpp"

namespace pixelstep {

/// The run-slice line. A line is dv + 1 straight runs, and all but the first and last are q or q + 1 pixels long,
/// where q = ⌊du/dv⌋. So it takes one decision a run, at the price of two divisions to begin with.
///
/// Pixels: exactly those of Bresenham's line with ties stepping.
template <class Tracer>
void runSliceLine(const LineFrame& line, Tracer& t) {
    using Int = typename Tracer::Int;

    Int u = line.u0;
    Int v = line.v0;
    const auto drawRun = [&](const char* label, Int length) {
        const Point first = line.point(u, v);
        const Point last = line.point(raw(u) + line.su * (raw(length) - 1), v);
        const PixelBox run = PixelBox::around(first, last).intersection(t.visibleArea());
        for (std::int64_t y = run.ymin; y <= run.ymax && !run.empty(); ++y) t.span(y, run.xmin, run.xmax + 1);
        t.step(label, lines::Run{length, first, last});
        t.endPixel();
        u += line.su * raw(length);
        v += line.sv;
    };
    t.result().facts.push_back({"rounds", std::max<std::int64_t>(line.dv - 1, 0)});
    if (line.dv == 0) return drawRun("last.only", line.du + 1);

    // e is how far the next run starts past the place where the line crosses a midpoint, in units of 1/2dv.
    const Int twoDv = Int(line.dv) + line.dv;
    const Int q = Int(line.du) / line.dv;
    const Int twoR = 2 * (line.du - q * line.dv);
    const Int firstLength = (line.du + twoDv - 1) / twoDv;
    Int e = firstLength * twoDv - line.du;
    const auto step = t.watch("e", e, "q", q, "twoR", twoR);
    step("setup");
    drawRun("first", firstLength);
    t.endPhase();

    for (Int runs = line.dv - 1; runs > 0; --runs) {
        e -= twoR;
        if (e < 0) {
            e += twoDv;
            step("test.long");
            drawRun("run.long", q + 1);
        } else {
            step("test.short");
            drawRun("run.short", q);
        }
    }
    drawRun("last.rest", line.du + 1 - std::abs(raw(u) - line.u0));
}

}  // namespace pixelstep
