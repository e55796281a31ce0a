#pragma once

#include "export/surfaces.hpp"
#include "study/readout.hpp"
#include "view/palette.hpp"

namespace pixelstep {

/// The column beside a slide's canvas: the pseudocode, the variables, and as much of the tables and figures as fits.
void paintSlideColumn(Page& page, const Rect& area, const Moment& now, const Readout& readout, const Palette& palette,
                      double scale);

}  // namespace pixelstep
