#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace pixelstep::platform {

struct ProcessResult {
    enum class End : std::uint8_t { Exited, Crashed, TimedOut, Flooded, NotStarted };

    End end = End::Exited;
    int status = 0;      ///< If it exited.
    std::string reason;  ///< The system's words for a crash, or for why it did not start.
    std::string out;
    std::string err;
};

struct ProcessLimits {
    double seconds;
    std::size_t outputBytes;
};

/// Runs a program with no shell, gives it `input`, and stops it and all it started if it passes a limit.
ProcessResult runProcess(const std::vector<std::string>& command, const std::string& input, ProcessLimits limits);

}  // namespace pixelstep::platform
