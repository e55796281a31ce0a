#pragma once

#include <string>
#include <vector>

namespace pixelstep::test {

struct CommandResult {
    int status;
    std::string out;
    std::string err;
};

/// Runs the command line within the test, in English unless it says otherwise.
CommandResult pixelstep(std::vector<std::string> arguments);

/// Runs a shell command, with its two outputs joined in `out`.
CommandResult shell(const std::string& command);

}  // namespace pixelstep::test
