#pragma once

#include "core/tracing/named.hpp"

namespace pixelstep::style::thick {

struct Stamped {
    Point low;
    Point high;
    PIXELSTEP_FIELDS(low, high)
};

struct Sliced {
    Point first;
    Point last;
    std::int64_t inside;
    std::int64_t plotted;
    PIXELSTEP_FIELDS(first, last, inside, plotted)
};

struct Capped {
    int end;             ///< 0 or 1.
    std::int64_t place;  ///< In the mask.
    std::int64_t count;
    PIXELSTEP_FIELDS(end, place, count)
};

inline void noteInside(Point pixel, bool isPlotted, Sliced& slice) {
    if (slice.inside++ == 0) slice.first = pixel;
    slice.last = pixel;
    slice.plotted += isPlotted ? 1 : 0;
}

}  // namespace pixelstep::style::thick
