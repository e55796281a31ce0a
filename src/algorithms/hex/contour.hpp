#pragma once

#include "algorithms/chain/contour.hpp"
#include "core/plane/hex_grid.hpp"

namespace pixelstep::hex {

/// The grid on which `chain::traceContour` follows a contour of hexagonal cells. All six neighbours share a side with
/// the cell, so there is one kind of connectedness, and one rule for where to look.
///
/// The contour of a hexagon with N cells from its centre to a corner has 6N moves.
struct HexGrid {
    static constexpr std::array<Point, 6> moves = hexNeighbours;

    /// The cell behind on the right was seen from the previous cell, so the search starts 60° to the right.
    static int firstLookAfter(int code) { return (code + 5) % 6; }
};

/// Typed rows as cells. Each odd row from the bottom lies half a cell to the right, so the rows stack as they read.
inline Framebuffer cellsOfRows(const Framebuffer& rows) {
    Framebuffer cells(PixelBox{-(rows.height() - 1) / 2, 0, rows.width() - 1, rows.height() - 1});
    for (std::int64_t v = 0; v < rows.height(); ++v) {
        for (std::int64_t column = 0; column < rows.width(); ++column)
            cells.plot(column - v / 2, v, rows.at(column, v));
    }
    return cells;
}

}  // namespace pixelstep::hex
