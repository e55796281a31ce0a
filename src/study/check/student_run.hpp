#pragma once

#include <string>

#include "study/check/attempt.hpp"
#include "study/compare/comparison.hpp"

namespace pixelstep {

/// The true shape, or the window and what it cuts, of any input that a student's program can be given.
void markGivenShape(const Input& input, Marks& marks);

/// The reference beside a run that replays what the student's program printed, standing at the first wrong pixel.
Comparison besideTheReference(const Attempt& attempt);

/// Whether a run is such a replay, or a student's own code: not for the stepper or the input form.
bool isStudentRun(const Algorithm& algorithm);

}  // namespace pixelstep
