#pragma once

#include "study/check/checker.hpp"

namespace pixelstep {

/// A program in any language, which is started once a case, reads one line and prints its answer.
class ProcessStudent final : public Student {
public:
    /// `options` names the reference algorithm and its options.
    ProcessStudent(std::vector<std::string> command, Input options, const CheckOptions& settings)
        : command_(std::move(command)),
          options_(std::move(options)),
          seconds_(settings.seconds),
          strict_(settings.strict) {}

    /// Throws an `InputError` if the program cannot be started.
    std::optional<Attempt> attempt(const Exercise& exercise, const Case& numbers) override;
    /// A program that has never finished a case is not waited for again.
    bool isExhausted() const override { return secondsWasted_ > seconds_ * (slowestAnswer_ > 0 ? 3 : 0.9); }
    bool drawsOnAScreen() const override { return false; }

private:
    std::vector<std::string> command_;
    Input options_;
    double seconds_;
    bool strict_;
    bool hasHung_ = false;
    double slowestAnswer_ = 0;
    double secondsWasted_ = 0;
};

}  // namespace pixelstep
