#pragma once

#include "cli/command.hpp"

namespace pixelstep {

/// Sorts words into the invocation's options and operands. Throws an `InputError` for an unknown option or a
/// missing value. This is the only user of CLI11, which is slow to compile.
void parseOptions(const std::vector<Command::Option>& known, std::vector<std::string> words, Invocation& invocation);

}  // namespace pixelstep
