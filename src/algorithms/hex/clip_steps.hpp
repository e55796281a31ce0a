#pragma once

#include "core/tracing/named.hpp"

namespace pixelstep::hex {

/// "Across" is 2u + v, and "up" is v.
struct WindowBounds {
    std::int64_t leastAcross;
    std::int64_t mostAcross;
    std::int64_t leastUp;
    std::int64_t mostUp;
    PIXELSTEP_FIELDS(leastAcross, mostAcross, leastUp, mostUp)
};

/// How one of those two runs along the line, and where a cell can be inside.
struct Sweep {
    std::int64_t from;
    std::int64_t to;
    std::int64_t least;
    std::int64_t most;
    PIXELSTEP_FIELDS(from, to, least, most)
};

/// A cell is within 1 of the true line, so the bounds are widened by that.
constexpr Sweep sweepOf(std::int64_t start, std::int64_t change, std::int64_t least, std::int64_t most) {
    return {start, start + change, least - 1, most + 1};
}

struct Jump {
    std::int64_t movesA;
    std::int64_t movesB;
    PIXELSTEP_FIELDS(movesA, movesB)
};

struct Visit {
    std::int64_t index;
    std::int64_t across;
    std::int64_t up;
    PIXELSTEP_FIELDS(index, across, up)
};

struct Savings {
    std::int64_t drawn;
    std::int64_t visited;
    std::int64_t cells;
    PIXELSTEP_FIELDS(drawn, visited, cells)
};

}  // namespace pixelstep::hex
