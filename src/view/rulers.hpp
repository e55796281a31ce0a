#pragma once

#include "view/mark_painter.hpp"

namespace pixelstep {

/// The part of a canvas's area that is left for the picture once the rulers have theirs.
Rect insideRulers(const Rect& area, const Easel& easel);

/// Numbers along the left and the bottom, outside the view's screen.
void paintRulers(const Easel& easel, bool wholeNumbersOnly);

/// The lines x = 0 and y = 0, and if `graphPaper`, a line at each number of the rulers.
void paintAxes(const Easel& easel, bool graphPaper);

}  // namespace pixelstep
