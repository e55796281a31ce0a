#pragma once

#include <functional>

#include "core/describing/algorithm.hpp"

namespace pixelstep {

/// The description that all curves from control points start from. The first example gives the default points.
Algorithm curveAlgorithm(std::string id, int order, Runner run, const char* points);

/// The slider for the place on the curve that is explained.
Parameter shownParameter();
/// The number of a control point whose influence is to be shown; empty for none.
Parameter nudgeParameter();
std::optional<std::size_t> nudgedPoint(const Input& input);

/// A smooth path through a function's points for arguments from 0 to 1.
std::vector<Vec2> sampled(const std::function<Vec2(double)>& pointAt, std::size_t pieces = 200);

/// The true curve for a list of control points, as a path.
using CurveShape = std::function<std::vector<Vec2>(const std::vector<Vec2>&)>;
/// The control polygon, the true curve and, if a point is nudged, the part of the curve that would follow it.
void markCurve(const Input& input, const CurveShape& shape, Scene& scene);

/// The levels of a construction by repeated mixing. Each has one point fewer than the one before.
using Pyramid = std::vector<std::vector<Vec2>>;
/// Adds a point to level `r`, if the run has come that far.
void addIfReached(const Moment& now, std::size_t r, std::size_t i, Vec2 point, Pyramid& pyramid);
/// The construction on the canvas, and its triangle of points beside it.
void markPyramid(const Moment& now, const Pyramid& pyramid, Scene& scene);

/// $left and $right, the two points that this step has mixed, and $rest, the share of the first.
void addMixTerms(const Moment& now, const Pyramid& pyramid, Terms& terms);
/// $written, the count of pixels.
void addCurveTerms(const Moment& now, Terms& terms);

}  // namespace pixelstep
