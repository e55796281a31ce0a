#pragma once

#include "core/describing/input.hpp"

namespace pixelstep {

/// A feature: how far a pixel lies from the ideal shape, where that is not simply its distance to the marks in
/// `Role::Ideal`. A null `of` says that the algorithm has no such measure.
struct PixelError {
    double (*of)(const Input& input, Point pixel) = nullptr;
};

}  // namespace pixelstep
