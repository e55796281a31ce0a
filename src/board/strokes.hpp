#pragma once

#include <vector>

#include "board/drawing.hpp"
#include "core/describing/algorithm.hpp"

namespace pixelstep {

// A shape becomes inputs for the catalogue's algorithms, so the board draws the very pixels that the stepper shows.
// These functions throw an `InputError` if an algorithm does not accept the shape.

/// The algorithms that can draw a kind's outline, fill it, or clip it.
std::vector<const Algorithm*> outlineAlgorithms(Shape::Kind kind);
std::vector<const Algorithm*> fillAlgorithms(Shape::Kind kind);
std::vector<const Algorithm*> clipAlgorithms(Shape::Kind kind);

/// One input, or one for each side of a polyline or polygon; none for a region.
std::vector<Input> outlineInputs(const Shape& shape);
/// `below` is the picture before this shape, which a region needs.
Input fillInput(const Shape& shape, const Framebuffer& below);

Input clipInput(const Shape& shape, const Rect& window, const Algorithm& algorithm);
/// Nothing if none of it is inside.
std::optional<Shape> clipped(Shape shape, const Rect& window, const Algorithm& algorithm);

/// The sides of a line, polyline or polygon, in the order of `outlineInputs`.
std::vector<Segment> sidesOf(const Shape& shape);

}  // namespace pixelstep
