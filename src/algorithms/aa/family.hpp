#pragma once

#include "core/describing/algorithm.hpp"

namespace pixelstep {

/// The description that the lines with shades start from.
Algorithm shadedLineAlgorithm(std::string id, int order, Runner run);

/// For those that share the ink of each column between two pixels.
void markSharedColumn(const Moment& now, Scene& scene);

}  // namespace pixelstep
