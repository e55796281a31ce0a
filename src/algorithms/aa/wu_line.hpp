#pragma once

#include "algorithms/line/frame.hpp"
#include "core/tracing/pen.hpp"

namespace pixelstep {

/// Wu's antialiased line. The true line passes between two pixels in each column (row, if steep), and they share
/// the ink in proportion to how near it is. The error e, in units of 1/du, is the far one's share.
///
/// Pixels: the coverages of each column sum to 1, and their centre of gravity is exactly on the line. A pixel with
/// no share is not written, so the ends are single full pixels.
template <class Tracer>
void wuLine(const LineFrame& line, Tracer& t) {
    using Int = typename Tracer::Int;
    using Real = typename Tracer::Real;

    const std::int64_t onePixel = std::max<std::int64_t>(line.du, 1);
    Int u = line.uFirst;
    Int v = line.vFirst - (line.lead < 0 ? line.sv : 0);
    Int e = line.lead / 2 + (line.lead < 0 ? onePixel : 0);
    const auto step = t.watch("e", inUnitsOf(e, onePixel), line.uName(), u, line.vName(), v);
    step.phase("setup");

    while (true) {
        const Real share = Real(e) / onePixel;
        t.cover(line.point(u, v), 1 - share);
        if (e > 0) t.cover(line.point(u, v + line.sv), share);
        step.pixel(raw(e) > 0 ? "plot.shared" : "plot.whole", line.point(u, v), 1 - raw(share),
                   line.point(u, raw(v) + line.sv), share);
        if (u == line.uLast) break;

        u += line.su;
        e += line.dv;
        step("advance");
        if (e >= onePixel) {
            v += line.sv;
            e -= onePixel;
            step("carry");
        }
    }
    step("done");
}

}  // namespace pixelstep
