#pragma once

#include "algorithms/image/grey_image.hpp"
#include "core/describing/algorithm.hpp"

namespace pixelstep::image {

/// The description that all algorithms on a grey image start from.
Algorithm imageAlgorithm(std::string id, std::string job, int order, const char* sample, Runner run);
GreyImage imageOf(const Input& input);

/// Shows a picture beside the canvas, and returns the marks over it.
Marks& showOriginal(Scene& scene, const GreyImage& original);
/// For an algorithm that replaces the original pixel by pixel, and keeps its place in `x` and `y`: the original, the
/// histograms before and after, and the pixel reached.
void markReplacement(const Moment& now, Scene& scene);

/// The outline of a box of pixels.
std::vector<Vec2> borderOf(const PixelBox& pixels);

}  // namespace pixelstep::image
