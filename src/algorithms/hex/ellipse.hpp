#pragma once

#include "algorithms/hex/arc.hpp"
#include "core/tracing/named.hpp"

namespace pixelstep::hex {

struct Equation {
    std::int64_t bb;
    std::int64_t threeAa;
    std::int64_t constant;
    PIXELSTEP_FIELDS(bb, threeAa, constant)
};

/// F at the midpoints that were tested.
struct Midpoints {
    Fraction upper;
    Fraction lower{};
    PIXELSTEP_FIELDS(upper, lower)
};

/// An upright ellipse on the hexagonal grid. With X = 2u + v, a cell is at (X / 2, v √3 / 2), so the ellipse is
/// F = b²X² + 3a²v² − 4a²b² = 0, in whole numbers. From its right tip to its top, the next cell is up-right, up-left
/// or left, and the signs of F at the two midpoints between those three say which.
///
/// Cells: a closed ring of neighbours, symmetric about both axes. The radii are at least 1; up to 20,000 they cannot
/// overflow 64 bits.
template <class Tracer>
void hexEllipse(Point center, Point radii, const Arc& arc, Tracer& t) {
    using Int = typename Tracer::Int;
    const Int bb = Int(radii.y) * radii.y;
    const Int threeAa = 3 * Int(radii.x) * radii.x;
    const Int constant = 16 * bb * radii.x * radii.x;
    // Midpoints have halves, so this takes 2X and 2v, and gives 4F.
    const auto fourF = [&](Int twoX, Int twoV) { return bb * twoX * twoX + threeAa * twoV * twoV - constant; };

    Int x = 2 * radii.x;
    Int v = 0;
    const auto step = t.watch("X", x, "v", v);
    const auto plot = [&] {
        const Point cell{(raw(x) - raw(v)) / 2, v};
        const Point mirrored{-cell.x - cell.y, cell.y};
        t.set("cell", cell);
        return Drawn{plotImages(center, std::array{cell, mirrored, Point{} - cell, Point{} - mirrored}, arc, t)};
    };
    plot();
    step.phase("setup", Equation{bb, threeAa, raw(constant) / 4});

    for (;;) {
        const Int upper = fourF(2 * x, 2 * v + 2);
        if (upper < 0) {
            ++x;
            ++v;
            step("right", Midpoints{{upper, 4}});
        } else if (const Int lower = fourF(2 * x - 3, 2 * v + 1); x > 0 && lower < 0) {
            --x;
            ++v;
            step("up", Midpoints{{upper, 4}, {lower, 4}});
        } else if (x > 1) {
            x -= 2;
            step("left", Midpoints{{upper, 4}, {lower, 4}});
        } else {
            break;
        }
        step.pixel("plot", plot());
    }
    step("loop.done");
}

}  // namespace pixelstep::hex
