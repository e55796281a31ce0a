#pragma once

#include "algorithms/line/frame.hpp"

namespace pixelstep {

/// The midpoint line. F(u, v) = A·u + B·v + C is zero on the line, so its sign at the midpoint between the two
/// candidate pixels says which is nearer. d is twice that value, which keeps it whole.
///
/// Pixels: exactly the nearest one in each column (row, if steep), both ends included.
/// Ties: d = 0 goes straight on. Equal ends give one pixel.
template <class Tracer>
void midpointLine(const LineFrame& line, Tracer& t) {
    using Int = typename Tracer::Int;

    const Int a = -line.dv;
    const Int b = line.du;
    const Int straightChange = a + a;
    const Int diagonalChange = straightChange + b + b;
    Int d = straightChange + b;  // 2A + B
    Int u = line.uFirst;
    Int v = line.vFirst;
    line.resumeFalling(d);
    const auto step = t.watch("d", d, line.uName(), u, line.vName(), v, "A", a, "B", b,  //
                              "twoA", straightChange, "twoAPlusTwoB", diagonalChange);
    step("setup");

    t.plot(line.point(u, v));
    step.phase("first");

    while (u != line.uLast) {
        step("loop");
        u += line.su;
        step("advance");

        step("test");
        if (d < 0) {
            v += line.sv;
            d += diagonalChange;
            step("climb");
        } else {
            d += straightChange;
            step("stay");
        }
        t.plot(line.point(u, v));
        step.pixel("plot");
    }
    step("loop.done");
}

}  // namespace pixelstep
