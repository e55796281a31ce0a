#include "study/compare/timing.hpp"

#include <chrono>

#include "core/base/parallel.hpp"
#include "core/base/progress.hpp"
#include "core/describing/runs_source.hpp"
#include "study/compare/varied_input.hpp"

namespace pixelstep {
namespace {

using Clock = std::chrono::steady_clock;
using Job = TimingPlan::Job;

constexpr std::int64_t amplePixels = 500;
/// In steps, operations and pixels. Below the least, a run is mostly its call; above the ample, the call is lost.
constexpr std::uint64_t leastWork = 200;
constexpr std::uint64_t ampleWork = 50'000;

std::uint64_t workOf(const Session& side) {
    return side.trace().steps.size() + side.trace().operations.total + side.trace().pixels.pixelsWritten();
}

std::int64_t fewestPixels(const std::vector<Job>& jobs) {
    std::int64_t fewest = INT64_MAX;
    for (const Job& job : jobs) fewest = std::min(fewest, job.pixels);
    return fewest;
}

Job jobOf(const Input& input, const PixelLog& drawn, PixelBox& bounds) {
    Job job{input};
    for (const PixelRun& run : drawn.finalRuns()) job.pixels += run.length;
    if (!drawn.bounds().empty()) bounds.include(drawn.bounds());
    return job;
}

bool fitsAFramebuffer(const PixelBox& box) {
    return box.empty() || std::max(box.size().x, box.size().y) < limits::imageSide / 2;
}

/// Doubles the shape until it has pixels enough. Nothing if they do not grow with it, as where a formula gives it.
std::optional<TimingPlan> enlarged(TimingPlan plan) try {
    const double size = sizeOf(plan.given.front().input);
    for (std::int64_t pixels = fewestPixels(plan.given); pixels < amplePixels;) {
        plan.enlargement *= 2;
        const auto factor = static_cast<double>(plan.enlargement);
        if (pixels == 0 || size == 0 || size * factor > 4 * amplePixels) return std::nullopt;
        plan.enlarged.clear();
        plan.enlargedBounds = {};
        for (const Job& job : plan.given) {
            const Input larger = scaled(job.input, factor);
            plan.enlarged.push_back(jobOf(larger, run(larger).pixels, plan.enlargedBounds));
            if (plan.enlarged.back().pixels <= job.pixels) return std::nullopt;
        }
        if (10 * fewestPixels(plan.enlarged) < 14 * pixels) return std::nullopt;
        pixels = fewestPixels(plan.enlarged);
    }
    return fitsAFramebuffer(plan.enlargedBounds) ? std::optional(plan) : std::nullopt;
} catch (const InputError&) {
    return std::nullopt;
}

/// It stands still while the window shows a long run's progress.
double secondsNow() {
    return std::chrono::duration<double>(Clock::now().time_since_epoch()).count() -
           (watchedProgress != nullptr ? watchedProgress->secondsAttending : 0);
}

double secondsSince(double start) {
    return secondsNow() - start;
}

/// A browser blunts its clock to a tenth of a millisecond or worse.
double secondsPerTick() {
    double tick = HUGE_VAL;
    for (int round = 0; round < 3; ++round) {
        const double start = secondsNow();
        double passed = 0;
        while (passed == 0) passed = secondsSince(start);
        tick = std::min(tick, passed);
    }
    return tick;
}

double secondsPerRun(const Input& input, Framebuffer& framebuffer, double leastSeconds) {
    const double start = secondsNow();
    int runs = 0;
    // Doubling the batch keeps the clock's own cost out of the figure.
    for (int batch = 1; runs == 0 || secondsSince(start) < leastSeconds; runs += batch, batch *= 2) {
        for (int i = 0; i < batch; ++i) draw(input, framebuffer);
    }
    return secondsSince(start) / runs;
}

/// The sides take turns, so that a busy moment of the machine does not fall on one alone.
std::vector<double> bestSeconds(const std::vector<Job>& jobs, const PixelBox& bounds, double leastSeconds) {
    constexpr double patienceSeconds = 0.03;
    const ThreadLimit alone(1);  // Not all algorithms can use more, and it is their work that is compared.
    Framebuffer framebuffer(bounds);
    std::vector<double> best(jobs.size(), HUGE_VAL);
    const double start = secondsNow();
    for (int round = 0; round < 5 && (round == 0 || secondsSince(start) < patienceSeconds); ++round) {
        for (std::size_t side = 0; side < jobs.size(); ++side)
            best[side] = std::min(best[side], secondsPerRun(jobs[side].input, framebuffer, leastSeconds));
    }
    return best;
}

}  // namespace

std::optional<TimingPlan> planTiming(const std::vector<Session>& sides) {
    TimingPlan plan;
    std::uint64_t least = UINT64_MAX;
    std::uint64_t most = 0;
    for (const Session& side : sides) {
        // An interpreter's time says nothing about the student's method.
        if (runsSource(side.algorithm())) return std::nullopt;
        plan.given.push_back(jobOf(side.input(), side.trace().pixels, plan.givenBounds));
        least = std::min(least, workOf(side));
        most = std::max(most, workOf(side));
    }
    if (!fitsAFramebuffer(plan.givenBounds)) return std::nullopt;
    if (fewestPixels(plan.given) >= amplePixels) return plan;
    if (most < ampleWork && sides.front().algorithm().output != Algorithm::Output::Image) {
        if (auto larger = enlarged(plan)) return larger;
    }
    return least >= leastWork ? std::optional(plan) : std::nullopt;
}

std::optional<std::vector<double>> timeSides(const TimingPlan& plan) try {
    const Cancellable cancellable;
    const double leastSeconds = std::max(0.0002, 10 * secondsPerTick());
    if (leastSeconds > 0.003) return std::nullopt;

    std::vector<double> times = bestSeconds(plan.given, plan.givenBounds, leastSeconds);
    const std::vector<double> longer = bestSeconds(plan.enlarged, plan.enlargedBounds, leastSeconds);
    for (std::size_t side = 0; side < times.size(); ++side) {
        std::int64_t pixels = plan.given[side].pixels;
        if (!longer.empty()) {
            times[side] = longer[side] - times[side];
            pixels = plan.enlarged[side].pixels - pixels;
        }
        if (times[side] <= 0) return std::nullopt;
        times[side] *= 1e9 / static_cast<double>(std::max<std::int64_t>(pixels, 1));
    }
    return times;
} catch (const Progress::Cancelled&) {
    return std::nullopt;
}

}  // namespace pixelstep
