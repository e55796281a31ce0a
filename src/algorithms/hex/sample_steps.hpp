#pragma once

#include "algorithms/figures/rounded.hpp"
#include "core/plane/hex_grid.hpp"
#include "core/tracing/named.hpp"

namespace pixelstep::hex {

struct Spacing {
    double spacing;
    double pixelsPerCell;
    PIXELSTEP_FIELDS(spacing, pixelsPerCell)
};

inline Spacing spacingOf(double spacing) {
    return {spacing, rounded(spacing * spacing * hexRowHeight, 1)};
}

struct Nearest {
    Vec2 uv;
    double distance;
    PIXELSTEP_FIELDS(uv, distance)
};

inline Nearest nearestOf(Vec2 uv, Point cell) {
    return {rounded(uv, 2), rounded(length(hexCenter(uv - toVec2(cell))), 2)};
}

struct Gathered {
    std::int64_t grey;
    std::int64_t sum;
    std::int64_t count;
    std::int64_t mean;
    PIXELSTEP_FIELDS(grey, sum, count, mean)
};

struct Digitisation {
    std::int64_t pixels;
    std::int64_t cells;
    PIXELSTEP_FIELDS(pixels, cells)
};

}  // namespace pixelstep::hex
