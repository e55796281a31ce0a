#pragma once

#include "core/describing/algorithm.hpp"

namespace pixelstep {

// For the algorithms whose window is the polygon `clipper` or, if that is left empty, the rectangle `window`.

/// Adds `clipper`, and `window` too if the algorithm has none.
void addClipperParameter(Algorithm& algorithm);

Rings<Vec2> windowOf(const Input& input);

/// The window's corners, anticlockwise and without repeats. Throws an `InputError` unless it is convex and has area.
std::vector<Vec2> convexWindowOf(const Input& input);

void markWindowShape(const Input& input, Scene& scene);

/// Tints what lies inside rings that do not cross, by the even-odd rule.
void markInterior(const Rings<Vec2>& rings, Role role, Scene& scene);

}  // namespace pixelstep
