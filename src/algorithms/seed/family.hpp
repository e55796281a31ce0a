#pragma once

#include "algorithms/fill/paint_parameters.hpp"
#include "algorithms/seed/seed_stack.hpp"

namespace pixelstep {

/// The description that both seed fills start from.
Algorithm seedAlgorithm(std::string id, int order, Runner run);

Region regionOf(const Input& input);
Connectivity connectivityOf(const Input& input);

/// The picture, the waiting seeds, the brush and, if it is asked for, the heat map. `fill` runs the algorithm.
void markSeedFill(const Moment& now, void (*fill)(const Input&, Region&, SilentTracer<PixelLog>&), Scene& scene);

}  // namespace pixelstep
