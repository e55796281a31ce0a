#pragma once

#include "core/showing/key.hpp"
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

/// Draws a key along the foot of an area, and takes its room off the area.
void paintKey(Page& page, Rect& area, const Key& key, const Palette& palette, double scale);

/// Each pixel of a framebuffer as a cell of the view.
void paintCells(Surface& surface, const Framebuffer& pixels, const Viewport& cells);

}  // namespace pixelstep
