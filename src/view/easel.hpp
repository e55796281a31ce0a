#pragma once

#include "view/palette.hpp"
#include "view/surface.hpp"
#include "view/viewport.hpp"

namespace pixelstep {

/// Where and how something is drawn.
struct Easel {
    Surface& surface;
    const Viewport& view;
    const Palette& palette;
    double scale;  ///< The interface's scale: 1 at 96 dots an inch.
};

}  // namespace pixelstep
