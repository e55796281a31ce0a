#pragma once

#include <span>
#include <vector>

#include "core/showing/scene.hpp"
#include "view/viewport.hpp"

namespace pixelstep {

// Shapes reach a billion pixels from the origin, and a surface draws in single precision. These functions cut
// shapes down to the screen while they are still in double precision.

/// A mark as a path of screen points. Lines end just off the screen, and curves are fine only where visible.
std::vector<Vec2> screenPathOf(const Mark& mark, const Viewport& view);

/// The screen box of `count` pixels in a row, on whole screen pixels.
Rect screenCellOf(Vec2 firstPixel, std::int64_t count, const Viewport& view);

std::vector<std::vector<Vec2>> visiblePieces(std::span<const Vec2> path, const Rect& box);
/// The part where dot(point, inwards) ≥ limit.
std::vector<Vec2> clipToHalfPlane(const std::vector<Vec2>& convex, Vec2 inwards, double limit);
std::vector<Vec2> clipConvex(std::vector<Vec2> polygon, const Rect& box);
/// From the plane to the screen, which it may pass by `overhang`.
std::vector<Vec2> visiblePartOf(std::vector<Vec2> convex, const Viewport& view, double overhang = 0);
double signedArea(std::span<const Vec2> ring);
std::vector<Segment> dashesOf(std::span<const Vec2> path, double dash, double gap);

}  // namespace pixelstep
