#pragma once

#include "algorithms/curve/difference_steps.hpp"
#include "algorithms/curve/whole_cubic.hpp"
#include "core/tracing/pen.hpp"

namespace pixelstep {

/// One coordinate stepped by forward differences, all scaled by n³ so that they are whole and never drift. It is
/// kept as a pixel and a remainder, like Bresenham's error, so finding the pixel needs no division.
template <class Int>
struct DifferencedAxis {
    Int pixel;
    Int rest;  ///< From 0 up to n³; the coordinate is pixel + rest/n³ − ½.
    Int first;
    Int second;
    Int third;
    Int onePixel;

    /// For moves of `stride` steps at a time.
    DifferencedAxis(const WholeCubic& cubic, std::int64_t n, std::int64_t stride)
        : pixel(cubic.c[0]), rest(n * n * n / 2), onePixel(n * n * n) {
        const auto at = [&](std::int64_t k) { return cubic.scaledAt(k * stride, n); };
        first = static_cast<std::int64_t>(at(1) - at(0));
        second = static_cast<std::int64_t>(at(2) - 2 * at(1) + at(0));
        third = static_cast<std::int64_t>(at(3) - 3 * at(2) + 3 * at(1) - at(0));
    }

    /// Returns by how many pixels it has moved.
    int advance() {
        rest += first;
        first += second;
        second += third;
        int moved = 0;
        for (; rest >= onePixel; rest -= onePixel) ++moved;
        for (; moved <= 0 && rest < 0; rest += onePixel) --moved;
        if (moved != 0) pixel += moved;
        return moved;
    }
};

/// A Bézier curve of degree up to 3 by forward differences. The third difference of a cubic is constant, so each
/// of the n steps takes three additions a coordinate.
///
/// Pixels: exactly the nearest to P(i/n) for i from 0 to n, so both ends are drawn. With n from `stepCount`, and at
/// most 500,000, there is no gap and no overflow.
template <class Tracer>
void forwardDifferenceCurve(const std::vector<Point>& control, std::int64_t n, Tracer& t) {
    using Int = typename Tracer::Int;
    DifferencedAxis<Int> x(WholeCubic(control, &Point::x), n, 1);
    DifferencedAxis<Int> y(WholeCubic(control, &Point::y), n, 1);
    Int i = 0;
    const auto step = t.watch("i", i, "n", n);
    step("count");
    curve::showDifferences(x, y, t);
    t.plot(x.pixel, y.pixel);
    step.phase("setup");

    while (i < n) {
        ++i;
        const int movedX = x.advance();
        const int movedY = y.advance();
        curve::showDifferences(x, y, t);
        if (movedX == 0 && movedY == 0) {
            step("add", curve::Reached{{x.pixel, y.pixel}});
            continue;
        }
        t.plot(x.pixel, y.pixel);
        step.pixel("plot", curve::Reached{{x.pixel, y.pixel}});
    }
    t.result().facts.push_back({"rounds", n});
    step("done");
}

}  // namespace pixelstep
