#pragma once

#include "algorithms/curve/family.hpp"
#include "algorithms/curve/whole_cubic.hpp"

namespace pixelstep {

/// The description that the Bézier curves of degree up to 3, with whole control points, start from.
Algorithm wholeCubicAlgorithm(std::string id, int order, Runner run);

std::vector<Point> wholePointsOf(const Input& input);
/// Throws an `InputError` if there are more than four points.
void requireCubic(const Input& input);

/// As `stepCount`, by the rule that the input names. Throws an `InputError` if the whole numbers would overflow.
std::int64_t stepsOf(const Input& input);

void markBezier(const Input& input, Scene& scene);

}  // namespace pixelstep
