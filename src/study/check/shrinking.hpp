#pragma once

#include "study/check/exercise.hpp"

namespace pixelstep {

std::int64_t sizeOf(const Case& numbers);
/// Cases of the same kind that are a little simpler than this one, the simplest first.
std::vector<Case> simplerThan(const Case& numbers, const Exercise& exercise);

}  // namespace pixelstep
