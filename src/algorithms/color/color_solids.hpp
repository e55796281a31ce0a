#pragma once

#include "algorithms/color/rgb.hpp"
#include "core/showing/scene.hpp"

namespace pixelstep::colors {

// The two solids stand side by side within `solidsExtent`. Colours here run from 0 to 1.

inline constexpr Rect solidsExtent{0, 0, 23, 12};

Vec2 placeInCube(Rgb color);

/// The RGB cube, cut through a colour where blue is constant.
void drawCube(Rgb color, Marks& marks);

/// HSV's hexagonal cone, or HSL's double one.
struct Cone {
    bool isDouble = false;

    /// `height` is the value or the lightness.
    Vec2 place(double hue, double saturation, double height) const;
    void drawFrame(Marks& marks) const;
    void drawSlice(double height, Marks& marks) const;
};

}  // namespace pixelstep::colors
