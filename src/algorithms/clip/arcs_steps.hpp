#pragma once

#include "core/tracing/named.hpp"

namespace pixelstep::clipping {

struct CurveBounds {
    Point low;
    Point high;
    std::size_t arcs;
    PIXELSTEP_FIELDS(low, high, arcs)
};

struct ArcPart {
    Point from;
    Point to;
    std::int64_t pixels;
    PIXELSTEP_FIELDS(from, to, pixels)
};

struct ArcCut {
    Word border;
    Point pixel{};  ///< The nearest to the border that is left, if any is.
    PIXELSTEP_FIELDS(border, pixel)
};

}  // namespace pixelstep::clipping
