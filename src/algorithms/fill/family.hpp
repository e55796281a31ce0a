#pragma once

#include "algorithms/fill/edge.hpp"
#include "core/algorithm.hpp"

namespace pixelstep {

/// The description that all polygon fills start from.
Algorithm fillAlgorithm(std::string id, int order, Runner run);

FillRule fillRuleOf(const Input& input);

void markPolygon(const Moment& now, Scene& scene);

/// The side of the input's polygon that an edge name such as P6P1 stands for.
Segment sideNamed(const Moment& now, const Value& name);

}  // namespace pixelstep
