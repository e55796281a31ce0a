#pragma once

#include <span>
#include <vector>

#include "core/scene.hpp"
#include "view/viewport.hpp"

namespace pixelstep {

// Shapes reach a billion pixels from the origin, and a surface draws in single precision. These functions cut
// shapes down to the screen while they are still in double precision.

/// A mark as a path of screen points. Lines end just off the screen, and curves are fine only where visible.
std::vector<Vec2> screenPathOf(const Mark& mark, const Viewport& view);

/// The screen box of `count` pixels in a row, on whole screen pixels.
Rect screenCellOf(Vec2 firstPixel, std::int64_t count, const Viewport& view);

std::vector<std::vector<Vec2>> visiblePieces(std::span<const Vec2> path, const Rect& box);
std::vector<Vec2> clipConvex(std::vector<Vec2> polygon, const Rect& box);
std::vector<Segment> dashesOf(std::span<const Vec2> path, double dash, double gap);

}  // namespace pixelstep
