#pragma once

#include "core/tracing/counted.hpp"

namespace pixelstep {

/// How the floating-point line algorithms turn a coordinate into a pixel.
struct RoundToNearest {
    std::int64_t operator()(auto coordinate) const { return roundToInt(coordinate); }
};

}  // namespace pixelstep
