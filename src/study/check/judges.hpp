#pragma once

#include "study/check/exercise.hpp"

namespace pixelstep {

// Each judge allows every convention that a correct program might follow; docs/marking.md lists them.

Faults judgeExactly(const Pixels& reference, const Pixels& answer);
Faults judgeLine(const Input& input, const Pixels& reference, const Pixels& answer);
Faults judgeCircle(const Input& input, const Pixels& reference, const Pixels& answer);
Faults judgeEllipse(const Input& input, const Pixels& reference, const Pixels& answer);
Faults judgeFill(const Input& input, const Pixels& reference, const Pixels& answer);

bool isSameSegment(const std::optional<Segment>& reference, const std::optional<Segment>& answer, bool strict);

}  // namespace pixelstep
