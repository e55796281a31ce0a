#pragma once

#include "algorithms/line/frame.hpp"
#include "core/tracing/named.hpp"
#include "core/tracing/pen.hpp"

namespace pixelstep {

namespace aa {

struct SharedInk {
    Point nearPixel;
    double nearShare;
    Point farPixel;
    double farShare;
    PIXELSTEP_FIELDS(nearPixel, nearShare, farPixel, farShare)
};

}  // namespace aa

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
    Int v = line.vNear();
    Int e = line.pastNear() / 2;
    const auto step = t.watch("e", inUnitsOf(e, onePixel), line.uName(), u, line.vName(), v);
    step.phase("setup");

    while (true) {
        const Real share = Real(e) / onePixel;
        const aa::SharedInk ink{line.point(u, v), 1 - share, line.point(u, raw(v) + line.sv), share};
        t.cover(ink.nearPixel, ink.nearShare);
        if (e > 0) t.cover(line.point(u, v + line.sv), share);
        step.pixel(raw(e) > 0 ? "plot.shared" : "plot.whole", ink);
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
