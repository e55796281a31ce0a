#pragma once

#include "core/tracing/moment.hpp"
#include "study/code/source_trace.hpp"

namespace pixelstep {

/// The program's window and the text that it drew, on its own background.
void marksAsWritten(const Moment& now, Scene& scene);
/// The shape that the job gives, and at the end the geometry that the program answered with.
void marksOfJob(const Moment& now, Scene& scene);

/// Runs the reference of a job's trace, for its `given` and `expected` marks.
void addReference(SourceTrace& trace, bool ranAway);

}  // namespace pixelstep
