#pragma once

#include "algorithms/curve/forward_difference.hpp"

namespace pixelstep {

/// Moves a coordinate two steps at once, and returns the pixel that it passed after the first. A move of two pixels
/// must have passed the one between. Otherwise the value halfway is recovered from the double step's differences,
/// by divisions that are only shifts.
template <class Int>
Int advanceTwice(DifferencedAxis<Int>& axis, bool& neededTest) {
    const DifferencedAxis<Int> before = axis;
    const int moved = axis.advance();
    if (std::abs(moved) == 2) return before.pixel + moved / 2;

    neededTest = true;
    const Int halfway = before.rest + (before.first - (before.second - before.third / 2) / 4) / 2;
    if (halfway >= before.onePixel) return before.pixel + 1;
    return halfway < 0 ? Int(before.pixel - 1) : before.pixel;
}

/// Forward differences with a step of 2/n, which updates the differences half as often. n is even.
///
/// Pixels: exactly those of `forwardDifferenceCurve`, in the same order.
template <class Tracer>
void doubleStepCurve(const std::vector<Point>& control, std::int64_t n, Tracer& t) {
    using Int = typename Tracer::Int;
    DifferencedAxis<Int> x(WholeCubic(control, &Point::x), n, 2);
    DifferencedAxis<Int> y(WholeCubic(control, &Point::y), n, 2);
    Int i = 0;
    const auto step = t.watch("i", i, "n", n);
    step("count");
    curve::showDifferences(x, y, t);
    t.plot(x.pixel, y.pixel);
    step.phase("setup");

    while (i < n) {
        i += 2;
        const Point from{x.pixel, y.pixel};
        bool neededTest = false;
        const Point middle{advanceTwice(x, neededTest), advanceTwice(y, neededTest)};
        const Point to{x.pixel, y.pixel};
        curve::showDifferences(x, y, t);
        step("add", curve::Strode{to, to - from});
        step(neededTest ? "middle.tested" : "middle.known", curve::Strode{middle, to - from});

        if (middle != from) t.plot(middle);
        if (to != middle) t.plot(to);
        step.pixel("plot", curve::passed(from, middle, to));
    }
    t.result().facts.push_back({"rounds", n / 2});
    step("done", curve::Rounds{n / 2});
}

}  // namespace pixelstep
