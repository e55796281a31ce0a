#pragma once

#include "algorithms/clip/pixel_window.hpp"
#include "subjects/formula.hpp"

namespace pixelstep {

/// The description that the followers of a typed curve start from.
Algorithm followerAlgorithm(std::string id, int order, Runner run);

inline const Formula& formulaOf(const Input& input) {
    return input.asset<Formula>("formula");
}

/// $tolerance, and $value, which is f at the first pixel.
void addFollowerTerms(const Moment& now, Terms& terms);

/// The window and every branch of the true curve in it.
void markImplicitCurve(const Moment& now, Scene& scene);

}  // namespace pixelstep
