#pragma once

#include "core/tracing/counted.hpp"
#include "core/tracing/named.hpp"

namespace pixelstep {

namespace lines {

struct Rounded {
    Point pixel;
    PIXELSTEP_FIELDS(pixel)
};

}  // namespace lines

/// How the floating-point line algorithms turn a coordinate into a pixel.
struct RoundToNearest {
    std::int64_t operator()(auto coordinate) const { return roundToInt(coordinate); }
};

}  // namespace pixelstep
