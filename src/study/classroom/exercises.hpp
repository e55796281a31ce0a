#pragma once

#include <vector>

#include "core/describing/input.hpp"

namespace pixelstep {

/// Inputs like `model` but with other numbers, all different as far as that is possible. "Like" is judged from
/// the trace: the same pseudocode lines run, and about as many times. Throws an `InputError` if the algorithm has
/// no number to vary.
std::vector<Input> exercisesLike(const Input& model, std::size_t count, std::uint64_t seed);

}  // namespace pixelstep
