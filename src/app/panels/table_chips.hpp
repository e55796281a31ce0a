#pragma once

#include "app/canvas/hover.hpp"
#include "app/widgets/ui.hpp"
#include "study/readout.hpp"

namespace pixelstep {

inline constexpr double chipRowHeight = 28;

/// A table on one line, with a chip for each row, from its first two columns. Where they do not all fit, those
/// round the present row are shown, and the others are counted. The landmarks are those of the full table.
void drawTableChips(Ui& ui, Rect area, const TableLayout& layout, const Moment& now, const Readout& readout,
                    HoverLink& hover);

}  // namespace pixelstep
