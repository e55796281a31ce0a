#pragma once

#include <array>
#include <vector>

#include "core/plane/geometry.hpp"

namespace pixelstep::chain {

/// A path as the direction of each of its moves.
using Codes = std::vector<int>;

/// The eight neighbours of a square pixel, numbered as Freeman did: anticlockwise from the east.
struct SquareGrid {
    static constexpr std::array<Point, 8> moves{{{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}};

    /// After a move along a contour, the sharpest right turn that is not already known to be background.
    static int firstLookAfter(int code) { return (code + (code % 2 == 0 ? 7 : 6)) % 8; }
};

/// The start, and then the pixel after each move.
template <class Grid = SquareGrid>
std::vector<Point> pixelsOf(Point start, const Codes& codes) {
    std::vector<Point> pixels{start};
    for (const int code : codes) pixels.push_back(pixels.back() + Grid::moves[code]);
    return pixels;
}

}  // namespace pixelstep::chain
