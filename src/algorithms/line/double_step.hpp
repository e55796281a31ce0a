#pragma once

#include "algorithms/line/frame.hpp"
#include "algorithms/line/multi_step_steps.hpp"

namespace pixelstep {

/// The four ways in which two moves can go: whether the first and the second are diagonal.
struct TwoMoves {
    int number;
    bool firstClimbs;
    bool secondClimbs;
};

/// Wu and Rokne's double-step line. A line flatter than ½ never climbs twice running, and a steeper one never stays
/// twice, so only three patterns can occur. One test of D picks the pixel two columns on; only if that leaves the
/// pixel between in doubt is a second test needed.
///
/// Pixels: exactly those of Bresenham's line with ties stepping, in half the rounds.
template <class Tracer>
void doubleStepLine(const LineFrame& line, Tracer& t) {
    using Int = typename Tracer::Int;

    // D is Bresenham's p for the second move, were the first one to follow the line's usual way.
    const Int twoDv = Int(line.dv) + line.dv;
    const Int twoDu = Int(line.du) + line.du;
    const bool isFlat = twoDv <= line.du;
    const Int c = isFlat ? twoDv : twoDv - twoDu;
    const Int alikeChange = c + c;
    const Int mixedChange = twoDv + twoDv - twoDu;
    const TwoMoves alike = isFlat ? TwoMoves{1, false, false} : TwoMoves{4, true, true};
    Int d = twoDv - line.du + c;
    Int u = line.uFirst;
    Int v = line.vFirst;
    line.resumeRising(d);
    const auto step = t.watch("D", d, line.uName(), u, line.vName(), v, "c", c);
    t.plot(line.point(u, v));
    step.phase(isFlat ? "setup.flat" : "setup.steep");

    const auto move = [&](bool climbs) {
        u += line.su;
        if (climbs) v += line.sv;
        t.plot(line.point(u, v));
    };
    const std::int64_t moves = std::abs(line.uLast - line.uFirst);
    for (Int rounds = moves / 2; rounds > 0; --rounds) {
        TwoMoves pattern = alike;
        if ((d < 0) == isFlat) {
            d += alikeChange;
            step("alike", lines::Pattern{pattern.number});
        } else {
            pattern = d < c ? TwoMoves{2, false, true} : TwoMoves{3, true, false};
            d += mixedChange;
            step("mixed", lines::Pattern{pattern.number});
        }
        move(pattern.firstClimbs);
        move(pattern.secondClimbs);
        step.pixel("plot", lines::Pattern{pattern.number});
    }
    if (moves % 2 != 0) {
        move(d >= c);
        step.pixel("odd");
    }
    t.result().facts.push_back({"rounds", (moves + 1) / 2});
    step("done", lines::Rounds{(moves + 1) / 2});
}

}  // namespace pixelstep
