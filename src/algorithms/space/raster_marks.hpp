#pragma once

#include "algorithms/space/outside_view.hpp"

namespace pixelstep::space {

/// Whether a triangle has had its turn at a pixel.
using HasBeenDrawn = std::function<bool(std::size_t triangle, Point pixel)>;

/// A figure beside the canvas that shows the depth buffer, near as light and far as dark. It is rendered again from
/// what has been drawn, since the trace does not hold it.
Marks& showDepthBuffer(Scene& scene, const Stage& stage, const HasBeenDrawn& hasBeenDrawn);

/// For an algorithm that draws triangle after triangle and row after row, and keeps its place in the variables
/// `_triangle`, `y` and `x`.
HasBeenDrawn drawnInOrder(const Moment& now);

/// Marks the triangle, span and pixel that such an algorithm has reached, on the canvas and from outside.
void markRasterPlace(const Moment& now, const Stage& stage, Scene& scene, const OutsideView& outside);

}  // namespace pixelstep::space
