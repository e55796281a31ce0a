#pragma once

#include "algorithms/shade/lighting.hpp"
#include "algorithms/space/family.hpp"

namespace pixelstep::space {

/// The description that the three kinds of shading start from.
Algorithm shadingAlgorithm(std::string id, int order, Runner run);
/// Adds the choice of interpolating wrongly, and an example of it.
void offerScreenInterpolation(Algorithm& algorithm);
bool correctsPerspective(const Input& input);

/// The lights, and sliders for the material.
void addLightingParameters(Algorithm& algorithm);
Lighting lightingOf(const Input& input);

}  // namespace pixelstep::space
