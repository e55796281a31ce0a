#pragma once

#include "cli/command.hpp"
#include "io/json_writer.hpp"
#include "study/mark/class_marking.hpp"

// What `check` prints.

namespace pixelstep {

/// The fields of a JSON object that is open.
void printMarking(JsonWriter& json, const Marking& marking, Language language, int hints);
void printMarking(const Invocation& call, const Marking& marking, int hints);
void printClass(const Invocation& call, const std::vector<Submission>& submissions);

}  // namespace pixelstep
