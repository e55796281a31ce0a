#pragma once

#include "algorithms/shade/lighting.hpp"
#include "algorithms/space/family.hpp"

namespace pixelstep::space {

/// The description that the three kinds of shading start from.
Algorithm shadingAlgorithm(std::string id, int order, Runner run);
/// Adds the choice of interpolating wrongly, and an example of it.
void offerScreenInterpolation(Algorithm& algorithm);
bool correctsPerspective(const Input& input);

/// The triangle, span and pixel being shaded, and the vectors at the point being lit.
void markShading(const Moment& now, Scene& scene);
/// Names the values at the two ends of the span, between which the pixels interpolate.
void markSpanEnds(const Moment& now, const char* left, const char* right, Scene& scene);

/// The lights, and sliders for the material.
void addLightingParameters(Algorithm& algorithm);
Lighting lightingOf(const Input& input);

}  // namespace pixelstep::space
