#pragma once

#include "algorithms/fill/edge.hpp"
#include "core/tracing/named.hpp"

namespace pixelstep::aet {

struct NetRow {
    std::int64_t y;
    Tag edge;
    Fraction x;
    Fraction dx;
    std::int64_t ymax;
    std::int32_t side;  ///< The number of its first vertex.
    PIXELSTEP_FIELDS(y, edge, x, dx, ymax, side)
};

inline NetRow netRowOf(std::int64_t ymin, const fills::EdgeRow& row) {
    return {ymin, row.edge, row.x, row.dx, row.ymax, row.side};
}

struct LevelEdge {
    Tag edge;
    std::int32_t side;  ///< The number of its first vertex.
    PIXELSTEP_FIELDS(edge, side)
};

struct Insertion {
    Tag edge;
    Fraction x;
    std::ptrdiff_t place;  ///< In the AET, counted from 1.
    std::size_t netRow;
    PIXELSTEP_FIELDS(edge, x, place, netRow)
};

/// An edge that the scan line crosses without leaving the polygon.
struct Passed {
    Tag edge;
    std::size_t row;
    std::int64_t winding;
    PIXELSTEP_FIELDS(edge, row, winding)
};

struct Span {
    std::size_t leftRow;
    std::size_t rightRow;
    std::int64_t firstPixel;
    std::int64_t lastPixel;
    PIXELSTEP_FIELDS(leftRow, rightRow, firstPixel, lastPixel)
};

}  // namespace pixelstep::aet
