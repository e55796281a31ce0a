#pragma once

#include "algorithms/line/frame.hpp"
#include "algorithms/line/grey_steps.hpp"
#include "core/tracing/pen.hpp"

namespace pixelstep {

/// A line for a display with a few grey levels, in integers only. The line's distance past the near pixel is kept
/// directly as a level, from 0 to `levels` − 1, and what rounding leaves over is carried as in Bresenham's line.
///
/// Pixels: in each column (row, if steep), the far pixel gets the nearest level to the line's distance, with halves
/// rounded up, and the near pixel the rest, so the column sums to 1. Two levels give Bresenham's line.
template <class Tracer>
void greyLine(const LineFrame& line, std::int64_t levels, Tracer& t) {
    using Int = typename Tracer::Int;

    // A level is 2·du units, so that the half which makes it round is whole too.
    const Int full = levels - 1;
    const Int oneLevel = 2 * Int(std::max<std::int64_t>(line.du, 1));
    const Int rise = 2 * full * line.dv;
    const Int levelChange = rise / oneLevel;
    const Int restChange = rise % oneLevel;

    const std::int64_t start = line.pastNear() * raw(full) + line.du;
    Int level = start / raw(oneLevel);
    Int rest = start % raw(oneLevel);
    Int u = line.uFirst;
    Int v = line.vNear();
    const auto step = t.watch("level", level, "rest", inUnitsOf(rest, oneLevel), line.uName(), u, line.vName(), v);
    const lines::GreyScale scale{full, levelChange, {restChange, oneLevel}};
    step.phase("setup", scale);

    const auto brightness = [&](std::int64_t of) { return static_cast<double>(of) / static_cast<double>(raw(full)); };
    while (true) {
        if (level >= full) {
            v += line.sv;
            level -= full;
            step("carry", scale);
        }
        const lines::GreyPair pair{line.point(u, v), full - level, line.point(u, raw(v) + line.sv), full};
        t.cover(pair.nearPixel, brightness(pair.nearLevel));
        if (level > 0) t.cover(line.point(u, v + line.sv), brightness(level));
        step.pixel(raw(level) > 0 ? "plot.shared" : "plot.whole", pair);
        if (u == line.uLast) break;

        u += line.su;
        level += levelChange;
        rest += restChange;
        const bool overflows = rest >= oneLevel;
        if (overflows) {
            rest -= oneLevel;
            ++level;
        }
        step(overflows ? "advance.extra" : "advance.plain", scale);
    }
    step("done");
}

}  // namespace pixelstep
