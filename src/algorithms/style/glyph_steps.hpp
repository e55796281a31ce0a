#pragma once

#include <utility>

#include "core/tracing/named.hpp"

namespace pixelstep::style::lettering {

struct Boxed {
    Point low;
    Point high;
    PIXELSTEP_FIELDS(low, high)
};

struct BitRow {
    int row;  ///< From the top, from 0.
    Bits bits;
    std::int64_t bottom;
    PIXELSTEP_FIELDS(row, bits, bottom)
};

struct Stroked {
    Point fromDot;
    Point toDot;
    Point start;
    Point end;
    PIXELSTEP_FIELDS(fromDot, toDot, start, end)
};

struct Flattened {
    std::size_t contours;
    std::size_t edges;
    PIXELSTEP_FIELDS(contours, edges)
};

struct Scanned {
    std::int64_t y;
    std::size_t crossed;
    PIXELSTEP_FIELDS(y, crossed)
};

struct CrossingRow {
    double x;
    int direction;
    int winding;  ///< To its right.
    PIXELSTEP_FIELDS(x, direction, winding)
};

/// Ends a step that has drawn, with the counts of its pixels that the window kept and cut off.
template <class Tracer>
void tellDrawn(const char* label, const auto& arguments, std::int64_t& kept, std::int64_t& cut, Tracer& t) {
    t.set("_kept", std::exchange(kept, 0));
    t.set("_cut", std::exchange(cut, 0));
    t.step(label, arguments);
    t.endPixel();
}

}  // namespace pixelstep::style::lettering
