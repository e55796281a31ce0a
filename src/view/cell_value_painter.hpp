#pragma once

#include "core/cell_values.hpp"
#include "view/mark_painter.hpp"

namespace pixelstep {

void paintCellValues(const Easel& easel, const CellValues& values);

}  // namespace pixelstep
