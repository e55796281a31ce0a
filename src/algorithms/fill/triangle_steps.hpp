#pragma once

#include "core/tracing/named.hpp"

namespace pixelstep::fills {

struct Orientation {
    Word orientation;
    PIXELSTEP_FIELDS(orientation)
};

struct GainsPerPixel {
    std::int64_t gain1;
    std::int64_t gain2;
    std::int64_t gain3;
    PIXELSTEP_FIELDS(gain1, gain2, gain3)
};

struct FailedEdge {
    std::ptrdiff_t edge;  ///< Counted from 1.
    std::int64_t value;
    PIXELSTEP_FIELDS(edge, value)
};

}  // namespace pixelstep::fills
