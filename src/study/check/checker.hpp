#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "study/check/attempt.hpp"

namespace pixelstep {

struct CheckOptions {
    std::size_t randomCases = 60;
    std::uint64_t seed = 1;
    double seconds = 3;  ///< For one case.
    bool strict = false;
};

struct CheckReport {
    std::vector<Attempt> attempts;
    std::optional<Attempt> failure;  ///< Shrunk to the smallest input found that fails in the same way.
};

/// Gives a student's program one line of input, within a time limit.
using Program = std::function<platform::ProcessResult(const std::string& line, double seconds)>;

/// Starts the command once a case. Running it throws an `InputError` if it cannot be started.
Program programFor(const std::vector<std::string>& command);

/// `options` names the reference algorithm and its options. Throws an `InputError` if its job has no exercise.
CheckReport check(const Input& options, const Program& program, const CheckOptions& settings);

}  // namespace pixelstep
