#pragma once

#include "core/pixels/framebuffer.hpp"

namespace pixelstep {

/// Of a figure: it stands beside the canvas, not among the tables.
struct BesideCanvas {
    double share = 0.37;  ///< Of the width that the two have together.
};

/// Of a figure: it lies under the canvas, as a strip of its `heightInLines`.
struct BelowCanvas {};

/// Of a figure by the canvas that keeps its aspect: pixels under its marks, in the same coordinates.
struct FigurePicture {
    Framebuffer pixels;
    bool hasGrid = false;
    bool isHexagonal = false;
};

}  // namespace pixelstep
