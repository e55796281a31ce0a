#include "study/check/checker.hpp"

#include <chrono>
#include <map>

namespace pixelstep {
namespace {

using Verdict = Attempt::Verdict;

std::int64_t sizeOf(const Case& numbers) {
    // A vertex outweighs any coordinates, and of two mirror images the positive one is simpler.
    std::int64_t size = 10'000 * std::ssize(numbers);
    for (const std::int64_t number : numbers) size += 2 * std::abs(number) + (number < 0 ? 1 : 0);
    return size;
}

std::int64_t towardsZero(std::int64_t number) {
    return number - std::clamp<std::int64_t>(number, -1, 1);
}

/// Cases a little simpler than this one, the simplest first.
std::vector<Case> simplerThan(const Case& numbers, const Exercise& exercise) {
    const std::size_t coordinates = numbers.size() - exercise.lengthCount;
    std::vector<Case> simpler;
    const auto add = [&](const auto& change) {
        Case changed = numbers;
        for (std::size_t i = 0; i < numbers.size(); ++i) changed[i] = change(i, numbers[i]);
        simpler.push_back(std::move(changed));
    };

    add([](std::size_t, std::int64_t n) { return n / 2; });
    add([](std::size_t, std::int64_t n) { return towardsZero(n); });
    for (std::size_t chosen = 0; chosen < numbers.size(); ++chosen) {
        for (const std::int64_t value :
             {std::int64_t{0}, numbers[chosen] / 2, towardsZero(numbers[chosen]), std::abs(numbers[chosen])}) {
            add([&](std::size_t i, std::int64_t n) { return i == chosen ? value : n; });
        }
        if (chosen >= coordinates) continue;
        const std::size_t axis = chosen % 2;
        add([&](std::size_t i, std::int64_t n) { return i < coordinates && i % 2 == axis ? n - numbers[chosen] : n; });
        if (axis == 1) continue;
        add([&](std::size_t i, std::int64_t n) { return i / 2 == chosen / 2 ? towardsZero(n) : n; });
        if (exercise.isPolygon() && numbers.size() > 6) {
            simpler.push_back(numbers);
            simpler.back().erase(simpler.back().begin() + chosen, simpler.back().begin() + chosen + 2);
        }
    }

    std::erase_if(simpler, [&](const Case& c) {
        return sizeOf(c) >= sizeOf(numbers) || (exercise.isClipping() && (c[4] >= c[6] || c[5] >= c[7]));
    });
    std::stable_sort(simpler.begin(), simpler.end(),
                     [](const Case& a, const Case& b) { return sizeOf(a) < sizeOf(b); });
    return simpler;
}

class Checker {
public:
    Checker(const Exercise& exercise, const Input& options, const Program& program, const CheckOptions& settings)
        : exercise_(exercise), options_(options), program_(program), settings_(settings) {}

    CheckReport run() {
        std::vector<Case> cases = exercise_.edgeCases;
        Dice dice(settings_.seed);
        for (std::size_t i = 0; i < settings_.randomCases; ++i) cases.push_back(exercise_.randomCase(dice));

        CheckReport report;
        for (const Case& numbers : cases) {
            if (!isAccepted(numbers) || !tried_.insert(numbers).second) continue;
            report.attempts.push_back(attempt(numbers));
            // A program that has never finished a case is not waited for again.
            if (secondsWasted_ > settings_.seconds * (slowestAnswer_ > 0 ? 2 : 0.9)) break;
        }
        if (const Attempt* failure = mostTelling(report.attempts)) report.failure = shrunk(*failure);
        return report;
    }

private:
    bool isAccepted(const Case& numbers) const {
        try {
            exercise_.inputFor(options_, numbers);
        } catch (const InputError&) {
            return false;
        }
        return true;
    }

    Attempt attempt(const Case& numbers) {
        // Once the program has used up the full time, its own pace says sooner that it is stuck.
        const double seconds = hasHung_ ? std::min(settings_.seconds, 0.15 + 8 * slowestAnswer_) : settings_.seconds;
        const auto start = std::chrono::steady_clock::now();
        const platform::ProcessResult process = program_(exercise_.lineFor(numbers) + "\n", seconds);
        const double taken = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();

        Attempt result = judgeProcess(exercise_, exercise_.inputFor(options_, numbers), process, settings_.seconds,
                                      settings_.strict);
        result.numbers = numbers;
        hasHung_ = hasHung_ || result.verdict == Verdict::Hung;
        if (result.verdict == Verdict::Hung || result.verdict == Verdict::Flooded) {
            secondsWasted_ += taken;
        } else {
            slowestAnswer_ = std::max(slowestAnswer_, taken);
        }
        return result;
    }

    /// The smallest of the commonest kind of failure.
    static const Attempt* mostTelling(const std::vector<Attempt>& attempts) {
        std::map<Verdict, int> counts;
        for (const Attempt& attempt : attempts) ++counts[attempt.verdict];
        const auto rank = [&](const Attempt& attempt) {
            return std::pair(-counts[attempt.verdict], sizeOf(attempt.numbers));
        };
        const Attempt* best = nullptr;
        for (const Attempt& attempt : attempts) {
            if (attempt.failed() && (best == nullptr || rank(attempt) < rank(*best))) best = &attempt;
        }
        return best;
    }

    Attempt shrunk(Attempt failure) {
        if (slowestAnswer_ == 0) return failure;
        const std::size_t mostTried = tried_.size() + 400;
        const double mostWasted = secondsWasted_ + settings_.seconds;
        for (bool shrinking = true; shrinking;) {
            shrinking = false;
            for (const Case& numbers : simplerThan(failure.numbers, exercise_)) {
                if (tried_.size() >= mostTried || secondsWasted_ > mostWasted) return failure;
                if (!isAccepted(numbers) || !tried_.insert(numbers).second) continue;
                Attempt simpler = attempt(numbers);
                // An empty answer would be smaller, but shows less.
                if (simpler.verdict != failure.verdict || (simpler.output.empty() && !failure.output.empty())) continue;
                failure = std::move(simpler);
                shrinking = true;
                break;
            }
        }
        return failure;
    }

    const Exercise& exercise_;
    const Input& options_;
    const Program& program_;
    const CheckOptions& settings_;
    std::set<Case> tried_;
    bool hasHung_ = false;
    double slowestAnswer_ = 0;
    double secondsWasted_ = 0;
};

}  // namespace

Program programFor(const std::vector<std::string>& command) {
    return [command](const std::string& line, double seconds) {
        constexpr std::size_t mostOutput = 1U << 20U;
        platform::ProcessResult result = platform::runProcess(command, line, {seconds, mostOutput});
        if (result.end == platform::ProcessResult::End::NotStarted)
            throw InputError("check.not-started", {command.front(), result.reason});
        return result;
    };
}

CheckReport check(const Input& options, const Program& program, const CheckOptions& settings) {
    const Exercise* exercise = exerciseFor(options.algorithm());
    if (exercise == nullptr) throw InputError("check.no-exercise", {options.algorithm().id});
    return Checker(*exercise, options, program, settings).run();
}

}  // namespace pixelstep
