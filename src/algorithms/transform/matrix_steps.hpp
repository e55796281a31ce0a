#pragma once

#include "core/tracing/named.hpp"

namespace pixelstep::transforms {

/// What a row of a matrix multiplies x, y and 1 by.
struct MatrixRow {
    double x;
    double y;
    double w;
    PIXELSTEP_FIELDS(x, y, w)
};

/// A translation, or the point that one takes to or from the origin.
struct Offset {
    Vec2 offset;
    PIXELSTEP_FIELDS(offset)
};

struct Factors {
    double x;
    double y;
    PIXELSTEP_FIELDS(x, y)
};

struct Turn {
    double degrees;
    Vec2 xAxis;  ///< Where the x axis lands.
    PIXELSTEP_FIELDS(degrees, xAxis)
};

struct Applied {
    std::int64_t vertex;
    Vec2 before;
    Vec2 after;
    PIXELSTEP_FIELDS(vertex, before, after)
};

struct Corners {
    Vec2 low;
    Vec2 high;
    PIXELSTEP_FIELDS(low, high)
};

}  // namespace pixelstep::transforms
