#pragma once

#include "algorithms/conic/symmetry.hpp"
#include "core/tracing/named.hpp"

namespace pixelstep {

namespace conics {

struct FlatPart {
    std::int64_t flatColumns;
    PIXELSTEP_FIELDS(flatColumns)
};

struct TwoColumns {
    std::int64_t drop;  ///< In rows.
    bool firstDrops;
    PIXELSTEP_FIELDS(drop, firstDrops)
};

}  // namespace conics

/// The double-step circle. While the arc is flatter than ½ it drops 0 or 1 rows in two columns, and after that 1 or
/// 2. D is the circle's function at the midpoint between those two choices, two columns on, so its sign settles
/// both moves unless they differ; then the midpoint of the first column says which comes first.
///
/// Pixels: exactly those of `midpointCircle`, in half the rounds.
template <class Tracer>
void doubleStepCircle(Point center, std::int64_t radius, Tracer& t) {
    using Int = typename Tracer::Int;

    // The true arc drops at most 1 from column x to x + 2 exactly when 5(x + 1)² ≤ r² − 2.
    auto flatColumns = static_cast<std::int64_t>(static_cast<double>(radius) / std::sqrt(5.0)) + 1;
    while (flatColumns > 0 && 5 * flatColumns * flatColumns > radius * radius - 2) --flatColumns;

    Int x = 0;
    Int y = radius;
    Int d = 4 - y;
    Int firstGap = 3;        // D less its value one column back: 2x + 3.
    Int rowGap = y + y - 2;  // What D loses when its midpoint moves a row down.
    std::int64_t leastDrop = 0;
    const auto step = t.watch("D", d, "x", x, "y", y, "_leastDrop", leastDrop);
    plotEightWays(center, x, y, t);
    step.phase("setup", conics::FlatPart{flatColumns});

    const auto lowerMidpoint = [&] {
        d -= rowGap;
        rowGap -= 2;
    };
    const auto firstDrops = [&] { return (leastDrop == 0 ? d : d + rowGap + 2) >= firstGap; };
    const auto move = [&](bool drops) {
        ++x;
        if (drops) --y;
        plotEightWays(center, x, y, t);
    };

    while (x + 2 < y) {
        if (leastDrop == 0 && x >= flatColumns) {
            leastDrop = 1;
            lowerMidpoint();
            step.phase("switch");
        }
        const std::int64_t drop = leastDrop + (d >= 0 ? 1 : 0);
        const bool first = drop == 1 ? firstDrops() : drop == 2;
        step(drop == 1 ? "mixed" : "alike", conics::TwoColumns{drop, first});

        move(first);
        move(drop == 1 ? !first : first);
        d += firstGap + firstGap + 6;
        firstGap += 4;
        for (std::int64_t i = 0; i < drop; ++i) lowerMidpoint();
        step.pixel("plot", conics::TwoColumns{drop, first});
    }

    while (x < y) {
        move((x + 1) * (x + 1) + y * (y - 1) >= radius * radius);
        step.pixel("single");
    }
    step("done");
}

}  // namespace pixelstep
