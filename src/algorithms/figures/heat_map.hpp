#pragma once

#include <span>

#include "core/describing/algorithm.hpp"

namespace pixelstep {

/// `view=visits` asks for a heat map in place of the pixels.
Parameter viewParameter();
bool wantsHeatMap(const Input& input);

/// Colours each pixel by how often it occurs among the runs, and prints the count.
void markHeatMap(std::span<const PixelRun> visits, Scene& scene);

/// Prints the coverage of each pixel written so far.
void markCoverage(const Moment& now, Scene& scene);

}  // namespace pixelstep
