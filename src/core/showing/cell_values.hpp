#pragma once

#include <vector>

#include "core/pixels/color.hpp"
#include "core/plane/geometry.hpp"

namespace pixelstep {

/// A feature of a scene: a number for each of some pixels, printed in its cell once there is room for it.
struct CellValues {
    struct Cell {
        Point pixel;
        double value;
        Color wash = transparent;  ///< Laid over the pixel at any zoom. It must be light enough for black text.
    };
    std::vector<Cell> cells;
};

}  // namespace pixelstep
