#include "core/describing/algorithm.hpp"

#include <algorithm>

#include "core/base/error.hpp"
#include "core/base/parallel.hpp"
#include "core/describing/runs_source.hpp"
#include "core/showing/rendering.hpp"

namespace pixelstep {
namespace {

const Runner& runnerFor(const Input& input) {
    const Algorithm& algorithm = input.algorithm();
    for (const Mistake& mistake : algorithm.mistakes) {
        if (mistake.name == input.choice("mistake")) return mistake.run;
    }
    return algorithm.run;
}

Outcome runInto(const Input& input, PixelLog log) {
    Outcome outcome{std::move(log), {}};
    SilentTracer<PixelLog> tracer(outcome.pixels);
    runnerFor(input).list(input, tracer);
    outcome.result = std::move(tracer.result());
    return outcome;
}

/// How many threads a silent run is worth.
int threadsFor(const Input& input) {
    constexpr std::int64_t mostPixelsAlone = 256 * 256;
    if (input.algorithm().features.find<SharesRows>() == nullptr) return 1;
    const Point size = input.point("size");
    if (size.x * size.y <= mostPixelsAlone) return 1;
    return static_cast<int>(std::clamp<std::int64_t>(size.y / RowShare::stripeHeight, 1, threadCount()));
}

Result drawInShares(const Input& input, Framebuffer& framebuffer, Color color, int threads) {
    std::vector<Result> results(threads);
    inParallel(threads, [&](int share) {
        const RowShare rows{static_cast<std::uint32_t>(share), static_cast<std::uint32_t>(threads)};
        SilentTracer<Framebuffer> tracer(framebuffer, color, rows);
        runnerFor(input).draw(input, tracer);
        results[share] = std::move(tracer.result());
    });
    std::vector<Result::Fact>& facts = results[0].facts;
    const std::vector<std::string_view>& summed = input.algorithm().features.find<SharesRows>()->summedFacts;
    for (std::size_t i = 0; i < facts.size(); ++i) {
        if (std::find(summed.begin(), summed.end(), facts[i].name) == summed.end()) continue;
        for (int share = 1; share < threads; ++share)
            facts[i].value = facts[i].value.integer() + results[share].facts[i].value.integer();
    }
    return std::move(results[0]);
}

/// The threads' writes have no order, so the log holds just the finished picture.
Outcome runInShares(const Input& input, int threads) {
    const Point size = input.point("size");
    Framebuffer picture(size.x, size.y);
    Outcome outcome{PixelLog(), drawInShares(input, picture, defaultPen, threads)};
    for (std::int64_t y = 0; y < size.y; ++y) outcome.pixels.span(y, 0, size.x, transparent);
    for (std::int64_t y = 0; y < size.y; ++y) {
        const std::span<const Color> row = picture.row(y);
        for (std::int64_t x = 0, end = 0; x < size.x; x = end) {
            while (end < size.x && row[end] == row[x]) ++end;
            if (row[x] != transparent) outcome.pixels.span(y, x, end, row[x]);
        }
    }
    return outcome;
}

/// What to expect of a run. Zero if it is not known.
struct Rehearsal {
    std::size_t runs = 0;
    std::size_t steps = 0;  ///< A rendering reports its own progress, and has no use for it.
};

/// Runs without keeping anything, in a small share of the time, so that a run past a limit is refused before its
/// record fills the memory.
Rehearsal rehearse(const Input& input) {
    // A picture of ordinary size seldom passes a limit and is slow to render, so the recorder alone checks it.
    const bool isRendering = input.algorithm().features.find<Rendering>() != nullptr;
    if (isRendering && input.point("size").x * input.point("size").y < limits::recordedSteps / 2) return {};

    PixelLog countOnly(0, Recorder::mostRuns);
    SilentTracer<PixelLog> tracer(countOnly);
    tracer.rehearse();
    runnerFor(input).list(input, tracer);
    return {countOnly.runCount(), isRendering ? 0 : static_cast<std::size_t>(tracer.stepsRehearsed())};
}

std::shared_ptr<const Trace> recordBuiltIn(const Input& input) {
    auto trace = std::make_shared<Trace>();
    trace->input = input;
    const Rehearsal expected = rehearse(input);
    Recorder recorder(*trace, expected.steps);
    trace->pixels.reserve(expected.runs);
    runnerFor(input).record(input, recorder);
    recorder.finish();
    return trace;
}

}  // namespace

const Value* Terms::find(std::string_view name) const {
    const auto latest =
        std::find_if(terms_.rbegin(), terms_.rend(), [&](const auto& term) { return name == term.name; });
    return latest == terms_.rend() ? nullptr : &latest->value;
}

const Parameter* Algorithm::parameter(std::string_view name) const {
    for (const Parameter& candidate : parameters) {
        if (candidate.name == name) return &candidate;
    }
    return nullptr;
}

std::shared_ptr<const Trace> record(const Input& input) {
    const auto* source = input.algorithm().features.find<RunsSource>();
    return withinMemory([&] { return source != nullptr ? source->record(input) : recordBuiltIn(input); });
}

Outcome run(const Input& input) {
    // A picture near the limit on pixels is left to one thread, which counts them as they are written.
    if (const int threads = threadsFor(input);
        threads > 1 && 8 * input.point("size").x * input.point("size").y < limits::pixelsWritten)
        return runInShares(input, threads);

    // A large run is first only counted, so that one past the limit is refused before it fills the memory.
    constexpr std::size_t modestRuns = 2'000'000;
    Outcome outcome = runInto(input, PixelLog(modestRuns));
    if (!outcome.pixels.overflowed()) return outcome;
    PixelLog whole;
    whole.reserve(outcome.pixels.runCount());
    return runInto(input, std::move(whole));
}

Result draw(const Input& input, Framebuffer& framebuffer, Color color) {
    if (const int threads = threadsFor(input); threads > 1) return drawInShares(input, framebuffer, color, threads);
    SilentTracer<Framebuffer> tracer(framebuffer, color);
    runnerFor(input).draw(input, tracer);
    return std::move(tracer.result());
}

Scene sceneAt(const Moment& moment) {
    Scene scene;
    moment.input().algorithm().marks(moment, scene);
    return scene;
}

}  // namespace pixelstep
