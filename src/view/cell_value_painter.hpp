#pragma once

#include "core/showing/cell_values.hpp"
#include "view/mark_painter.hpp"

namespace pixelstep {

/// The painter's labels then keep off the numbers.
void paintCellValues(MarkPainter& painter, const CellValues& values);

}  // namespace pixelstep
