#pragma once

#include "core/tracing/named.hpp"

namespace pixelstep::fills {

struct CrossingRow {
    Tag source;
    Fraction x;
    bool isVertex;
    PIXELSTEP_FIELDS(source, x, isVertex)
};

struct Heights {
    std::int64_t ymin;
    std::int64_t ymax;
    PIXELSTEP_FIELDS(ymin, ymax)
};

struct OnVertex {
    Tag vertex;
    int times;  ///< How many crossings it counts as.
    Point at;
    PIXELSTEP_FIELDS(vertex, times, at)
};

struct OnEdge {
    Tag edge;
    Fraction x;
    Point from;
    Point to;
    PIXELSTEP_FIELDS(edge, x, from, to)
};

struct Pair {
    Fraction xLeft;
    Fraction xRight;
    std::int64_t pixels;
    std::size_t leftPlace;  ///< Among the crossings, counted from 1.
    std::size_t rightPlace;
    PIXELSTEP_FIELDS(xLeft, xRight, pixels, leftPlace, rightPlace)
};

}  // namespace pixelstep::fills
