#pragma once

#include "core/tracing/named.hpp"

namespace pixelstep::chain {

struct ChainEnds {
    Point start;
    Point end;
    std::size_t moves;
    PIXELSTEP_FIELDS(start, end, moves)
};

struct ChainBounds {
    Point low;
    Point high;
    PIXELSTEP_FIELDS(low, high)
};

struct Compared {
    std::size_t move;  ///< Counted from 1.
    int code;
    Point pixel;
    PIXELSTEP_FIELDS(move, code, pixel)
};

struct ConicVerdict {
    bool isWhole;
    Point unvisited{};  ///< If it is not, a pixel of the conic that the chain leaves out.
    PIXELSTEP_FIELDS(isWhole, unvisited)
};

}  // namespace pixelstep::chain
