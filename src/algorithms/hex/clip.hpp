#pragma once

#include "algorithms/hex/clip_steps.hpp"
#include "algorithms/hex/line.hpp"

namespace pixelstep::hex {

/// A cell's centre is at x = (2u + v) / 2 and y = v √3 / 2, so an upright window bounds two whole numbers.
inline Point boundedValuesOf(Point cell) {
    return {2 * cell.x + cell.y, cell.y};
}

/// The bounds on 2u + v and on v of the centres within a window, its border included.
inline PixelBox boundsOf(const Rect& window) {
    return {-floorToInt(-2 * window.xmin), -floorToInt(-window.ymin / hexRowHeight), floorToInt(2 * window.xmax),
            floorToInt(window.ymax / hexRowHeight)};
}

/// Steps of a line, counted from 0 at its start.
struct StepRange {
    std::int64_t first;
    std::int64_t last;

    /// Keeps the steps i at which start + i · change / n ≥ least.
    template <class Wide>
    void keepAtLeast(std::int64_t least, std::int64_t start, std::int64_t change, std::int64_t n) {
        const Wide room = (Wide(start) - least) * n;
        if (change == 0) {
            if (start < least) last = -1;
            return;
        }
        const Int128 steps = floorDivide<Wide>(room, std::abs(change));
        if (change > 0) first = static_cast<std::int64_t>(std::clamp<Int128>(-steps, first, n + 1));
        if (change < 0) last = static_cast<std::int64_t>(std::clamp<Int128>(steps, -1, last));
    }
};

/// A hexagonal line, clipped to an upright window without walking the part outside.
///
/// A cell's 2u + v and v are within 1 of the true line's, so each bound, widened by 1, cuts off the steps at one end
/// that are certainly outside. The walk starts at the first step left, with the e that it would have had there.
///
/// Cells: exactly those of `hexLine` whose centres are in the window. Along an upright border they may alternate
/// between in and out, which is why each is still tested.
template <class Tracer>
void clipHexLine(Point from, Point to, const Rect& window, Tracer& t) {
    using Int = typename Tracer::Int;
    using Wide = typename Tracer::WideInt;
    const PixelBox bounds = boundsOf(window);
    const Moves moves(to - from);
    const std::int64_t n = moves.count();
    StepRange range{0, n};
    const auto step = t.watch("first", range.first, "last", range.last);
    step.pixel("bounds", WindowBounds{bounds.xmin, bounds.xmax, bounds.ymin, bounds.ymax});

    const Point start = boundedValuesOf(from);
    const Point change = boundedValuesOf(to - from);
    range.keepAtLeast<Wide>(bounds.xmin - 1, start.x, change.x, n);
    range.keepAtLeast<Wide>(-bounds.xmax - 1, -start.x, -change.x, n);
    step.pixel(range.first > range.last ? "across.none" : "across",
               sweepOf(start.x, change.x, bounds.xmin, bounds.xmax));
    if (range.first > range.last) return;
    range.keepAtLeast<Wide>(bounds.ymin, start.y + 1, change.y, n);
    range.keepAtLeast<Wide>(-bounds.ymax, 1 - start.y, -change.y, n);
    step.phase(range.first > range.last ? "up.none" : "up", sweepOf(start.y, change.y, bounds.ymin, bounds.ymax));
    if (range.first > range.last) return;

    // Of the first i moves, round(i b / n) are B.
    const Wide twoBi = Wide(2 * moves.b) * range.first;
    const auto movesB = static_cast<std::int64_t>(n == 0 ? Wide(0) : (twoBi + n) / (2 * n));
    Point cell = from + (range.first - movesB) * moves.moveA + movesB * moves.moveB;
    Int e = static_cast<std::int64_t>(twoBi - Wide(2 * n) * movesB + (moves.b - moves.a));
    const auto walk = t.watch("e", e, "cell", cell);
    walk.pixel("jump", Jump{range.first - movesB, movesB});

    std::int64_t drawn = 0;
    for (Int i = range.first; i <= range.last; ++i) {
        const Point values = boundedValuesOf(cell);
        const bool isInside = bounds.contains(values);
        if (isInside) t.plot(cell);
        drawn += isInside ? 1 : 0;
        walk.pixel(isInside ? "plot" : "plot.outside", Visit{i, values.x, values.y});
        const bool takesA = e < 0;
        cell = cell + (takesA ? moves.moveA : moves.moveB);
        e += takesA ? 2 * moves.b : -2 * moves.a;
    }
    t.unset("e", "cell");
    t.step("plot.done", Savings{drawn, range.last - range.first + 1, n + 1});
}

}  // namespace pixelstep::hex
