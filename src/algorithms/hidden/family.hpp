#pragma once

#include "algorithms/space/raster_marks.hpp"
#include "core/describing/algorithm.hpp"

namespace pixelstep::space {

/// The description that the hidden-surface algorithms start from.
Algorithm hiddenSurfaceAlgorithm(std::string id, int order, Runner run);

/// The depth buffer, the view from outside, and the depths that the step compares.
void markDepthTest(const Moment& now, const HasBeenDrawn& hasBeenDrawn, Scene& scene);

}  // namespace pixelstep::space
