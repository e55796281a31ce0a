#pragma once

#include "core/pixels/color.hpp"
#include "core/plane/geometry.hpp"

namespace pixelstep {

/// A feature of a scene: its pixels belong on a screen of their own, and not on the theme's paper.
struct Backdrop {
    Color color;  ///< If transparent, the theme's paper after all.
    bool yIsDown = false;
    Rect focus{};  ///< Unless empty, the view is fitted to this and not to all the pixels.
};

}  // namespace pixelstep
