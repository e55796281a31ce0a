#pragma once

#include "study/code/source_trace.hpp"
#include "study/mark/marking.hpp"

namespace pixelstep {

/// The program on its smallest failing case. The marking must have a failure.
Input failingInputOf(const Marking& marking);

/// The step of that run at which it first goes wrong: where a value departs, a wrong pixel is drawn, a missing one is
/// passed over, a wrong coordinate is worked out, or a line is wrongly kept or dropped. Where a line has been named
/// and no wrong pixel is drawn, it is that line's last turn before then.
std::size_t firstWrongStep(const Marking& marking, const SourceTrace& trace);

}  // namespace pixelstep
