#pragma once

#include "core/describing/input.hpp"

namespace pixelstep {

/// The longest side of the box around the shape that the parameters give; 0 if they give none.
double sizeOf(const Input& input);

// These throw an `InputError` if the new values are out of range.

/// The same shape, enlarged about the origin.
Input scaled(const Input& input, double factor);
/// A line from the same start with another slope, which is a multiple of 1/8.
Input withSlope(const Input& input, double slope);

}  // namespace pixelstep
