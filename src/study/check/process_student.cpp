#include "study/check/process_student.hpp"

#include <chrono>

#include "core/base/numbers.hpp"
#include "core/base/strings.hpp"
#include "platform/process.hpp"

namespace pixelstep {
namespace {

using End = Attempt::End;
using Process = platform::ProcessResult;

/// Where Python, for one, names its exception.
std::string lastLineOf(const std::string& errors) {
    const std::vector<std::string_view> lines = split(errors, "\r\n");
    std::string line = lines.empty() ? "" : std::string(trim(lines.back()));
    return line.size() > 160 ? excerpt(line) : line;
}

Attempt judgeProcess(const Exercise& exercise, const Input& input, const Process& process, double seconds,
                     bool strict) {
    Attempt attempt{&exercise, input};
    if (process.end == Process::End::Exited) {
        // An exit status alone is forgiven where the answer is right: `void main()` returns anything.
        attempt = judgeOutput(exercise, input, process.out, strict);
        if (process.status == 0 || (!attempt.failed() && process.err.empty() && !process.out.empty())) return attempt;
    }
    if (process.end == Process::End::TimedOut) {
        attempt.end = End::Hung;
        attempt.trouble = InputError("check.hung", {exactText(seconds)});
    } else if (process.end == Process::End::Flooded) {
        attempt.end = End::Flooded;
        attempt.trouble = InputError("check.flooded");
    } else {
        const std::string lastWords = lastLineOf(process.err);
        attempt.end = End::Crashed;
        attempt.trouble = process.end == Process::End::Crashed
                              ? InputError("check.crashed", {process.reason})
                              : InputError(lastWords.empty() ? "check.exited" : "check.exited-saying",
                                           {std::to_string(process.status), lastWords});
    }
    return attempt;
}

}  // namespace

std::optional<Attempt> ProcessStudent::attempt(const Exercise& exercise, const Case& numbers) {
    constexpr std::size_t mostOutput = 1U << 20U;
    Input input;
    try {
        input = exercise.inputFor(options_, numbers);
    } catch (const InputError&) {
        return std::nullopt;
    }
    // Once the program has used up the full time, its own pace says sooner that it is stuck.
    const double seconds = hasHung_ ? std::min(seconds_, 0.15 + 8 * slowestAnswer_) : seconds_;
    const auto start = std::chrono::steady_clock::now();
    const Process process = platform::runProcess(command_, exercise.lineFor(numbers) + "\n", {seconds, mostOutput});
    const double taken = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    if (process.end == Process::End::NotStarted)
        throw InputError("check.not-started", {command_.front(), process.reason});

    Attempt result = judgeProcess(exercise, input, process, seconds_, strict_);
    result.numbers = numbers;
    hasHung_ = hasHung_ || result.end == End::Hung;
    if (result.end == End::Hung || result.end == End::Flooded) {
        secondsWasted_ += taken;
    } else {
        slowestAnswer_ = std::max(slowestAnswer_, taken);
    }
    return result;
}

}  // namespace pixelstep
