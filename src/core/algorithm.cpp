#include "core/algorithm.hpp"

#include <algorithm>

#include "core/error.hpp"


namespace pixelstep {
namespace {

const Runner& runnerFor(const Input& input) {
    const Algorithm& algorithm = input.algorithm();
    for (const Mistake& mistake : algorithm.mistakes) {
        if (mistake.name == input.choice("mistake")) return mistake.run;
    }
    return algorithm.run;
}

Outcome runWithCapacity(const Input& input, std::size_t capacity) {
    Outcome outcome{PixelLog(capacity), {}};
    SilentTracer<PixelLog> tracer(outcome.pixels);
    runnerFor(input).list(input, tracer);
    outcome.result = std::move(tracer.result());
    return outcome;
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

std::shared_ptr<const Trace> record(const Input& input) try {
    auto trace = std::make_shared<Trace>();
    trace->input = input;
    Recorder recorder(*trace);
    runnerFor(input).record(input, recorder);
    recorder.finish();
    return trace;
} catch (const std::bad_alloc&) {
    throw InputError("out-of-memory");
}

Outcome run(const Input& input) {
    // A large run is first only counted, so that one past the limit is refused before it fills the memory.
    constexpr std::size_t modestRuns = 2'000'000;
    Outcome outcome = runWithCapacity(input, modestRuns);
    if (outcome.pixels.overflowed()) outcome = runWithCapacity(input, SIZE_MAX);
    return outcome;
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
