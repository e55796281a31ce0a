#pragma once

#include <string>

#include "study/check/attempt.hpp"
#include "study/compare/comparison.hpp"

namespace pixelstep {

/// The reference beside a run that replays what the student's program printed, standing at the first wrong pixel.
Comparison besideTheReference(const Attempt& attempt);

/// Whether a run is such a replay, whose `output` parameter is not for editing.
bool isStudentRun(const Algorithm& algorithm);

}  // namespace pixelstep
