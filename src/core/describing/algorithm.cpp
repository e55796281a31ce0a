#include "core/describing/algorithm.hpp"

#include <algorithm>

#include "core/base/error.hpp"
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
    // A large run is first only counted, so that one past the limit is refused before it fills the memory.
    constexpr std::size_t modestRuns = 2'000'000;
    Outcome outcome = runInto(input, PixelLog(modestRuns));
    if (!outcome.pixels.overflowed()) return outcome;
    PixelLog whole;
    whole.reserve(outcome.pixels.runCount());
    return runInto(input, std::move(whole));
}

Result draw(const Input& input, Framebuffer& framebuffer, Color color) {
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
