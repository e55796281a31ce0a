#pragma once

#include "export/surfaces.hpp"
#include "study/readout.hpp"
#include "view/palette.hpp"
#include "view/viewport.hpp"

namespace pixelstep {

/// The canvas alone, within an area of the page. It leaves the page clipped to that area.
struct CanvasPicture {
    const Palette& palette;
    double scale;
    Framing framing;
    bool isBlank = false;  ///< With only the grid, the handles and the given shape: a question, not its answer.

    void paint(Page& page, const Rect& area, const Readout& readout, const Marks& overlay = {}) const;
};

/// Each pixel of a framebuffer as a cell of the view.
void paintCells(Surface& surface, const Framebuffer& pixels, const Viewport& cells);

}  // namespace pixelstep
