#pragma once

#include "algorithms/curve/de_boor.hpp"
#include "algorithms/curve/family.hpp"

namespace pixelstep {

/// The description that the B-spline and NURBS curves start from.
Algorithm splineAlgorithm(std::string id, int order, Runner run, const char* points);

/// Throws an `InputError` if the points, the degree and the knots do not make one unbroken curve.
Knots knotsOf(const Input& input);
/// One for each point; 1 where none is given.
std::vector<double> weightsOf(const Input& input);

/// The control polygon and the true curve.
void markSpline(const Input& input, Scene& scene);

}  // namespace pixelstep
