#pragma once

#include "core/plane/hex_grid.hpp"
#include "core/tracing/value.hpp"

namespace pixelstep::hex {

/// A way across the grid as a moves A and b moves B, where B is the neighbour 60° anticlockwise from A.
struct Moves {
    Point moveA = hexNeighbours[0];
    Point moveB = hexNeighbours[1];
    std::int64_t a = 0;
    std::int64_t b = 0;

    explicit Moves(Point way) {
        for (std::size_t i = 0; i < 6; ++i) {
            const Point first = hexNeighbours[i];
            const Point second = hexNeighbours[(i + 1) % 6];
            if (cross(way, second) <= 0 || cross(first, way) < 0) continue;
            moveA = first;
            moveB = second;
            a = cross(way, second);
            b = cross(first, way);
        }
    }

    std::int64_t count() const { return a + b; }
};

/// A line on the hexagonal grid. It uses only the two moves that enclose its direction, and one sign test chooses
/// between them: e is 2n times how far, in cells, the true line passes the midpoint of the two candidates on B's side.
///
/// Cells: max(|Δu|, |Δv|, |Δu + Δv|) + 1 of them, both ends included, each a neighbour of the one before and within
/// half a cell of the line. A tie takes B.
template <class Tracer>
void hexLine(Point from, Point to, Tracer& t) {
    using Int = typename Tracer::Int;
    const Moves moves(to - from);
    const Int twoA = Int(moves.a) + moves.a;
    const Int twoB = Int(moves.b) + moves.b;
    Int e = Int(moves.b) - moves.a;
    Point cell = from;
    const auto step = t.watch("e", e, "cell", cell);
    t.plot(cell);
    step.phase("setup");

    for (Int left = moves.count(); left > 0; --left) {
        const bool takesA = e < 0;
        cell = cell + (takesA ? moves.moveA : moves.moveB);
        e = takesA ? e + twoB : e - twoA;
        t.plot(cell);
        step.pixel(takesA ? "a" : "b");
    }
    step("loop.done");
}

}  // namespace pixelstep::hex
