#pragma once

#include "algorithms/fill/paint.hpp"
#include "core/describing/algorithm.hpp"

namespace pixelstep {

/// Adds `color` and `pattern`, and the first example again with a pattern.
void addPaintParameters(Algorithm& algorithm);
Paint paintOf(const Input& input);

}  // namespace pixelstep
