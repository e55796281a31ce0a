#pragma once

#include "core/describing/algorithm.hpp"

namespace pixelstep {

/// What the window shows first.
Input openingInput();

Input exampleInput(const Algorithm& algorithm, const Example& example);
/// The example that an input equals, or null.
const Example* exampleOf(const Input& input);

/// The input for `next`, with the values of `current` wherever the two have a parameter in common.
/// Throws an `InputError` if they do not suit it.
Input carriedOver(const Input& current, const Algorithm& next);

}  // namespace pixelstep
