// What recording costs, and how quickly a long trace answers.

#include <benchmark/benchmark.h>
#include <malloc.h>

#include <ctime>
#include <random>

#include "algorithms/line/bresenham.hpp"
#include "core/describing/registry.hpp"
#include "long_runs.hpp"
#include "study/catalogue.hpp"
#include "study/readout.hpp"
#include "view/pixel_layer.hpp"

namespace pixelstep {
namespace {

void recording(benchmark::State& state, Input (*inputOf)(std::int64_t)) {
    const Input input = inputOf(state.range(0));
    std::shared_ptr<const Trace> trace;
    while (state.KeepRunning()) {
        // Each run gets its memory fresh from the system, as a first one does. The allocator would otherwise keep
        // that of a short trace for the next round, but not that of a long one.
        state.PauseTiming();
        trace.reset();
        malloc_trim(0);
        state.ResumeTiming();
        trace = record(input);
    }
    state.counters["steps"] = static_cast<double>(trace->steps.size());
    state.counters["bytesPerStep"] = static_cast<double>(trace->bytes()) / static_cast<double>(trace->steps.size());
}
BENCHMARK_CAPTURE(recording, line, lineOf)->Arg(100'000)->Arg(1'000'000)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(recording, aet, fillOf)->Arg(100'000)->Arg(1'000'000)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(recording, seed, seedFillOf)->Arg(100'000)->Arg(1'000'000)->Unit(benchmark::kMillisecond);

/// The state and the framebuffer, both brought to a random step of a million.
/// With the argument 1 the framebuffer starts blank each time, as after a zoom.
void randomSeek(benchmark::State& state, Input (*inputOf)(std::int64_t)) {
    const auto trace = record(inputOf(1'000'000));
    Viewport view{{0, 0, 900, 700}, {}, {}};
    view.fit(Rect::around(toVec2(trace->pixels.bounds().low()), toVec2(trace->pixels.bounds().high())), 20);
    Player player(*trace);
    PixelLayer pixels;
    std::mt19937 random(1);
    while (state.KeepRunning()) {
        if (state.range(0) == 1) pixels = {};
        pixels.show(trace, player.seek(random() % trace->steps.size()).step(), view);
    }
}
BENCHMARK_CAPTURE(randomSeek, line, lineOf)->DenseRange(0, 1)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(randomSeek, aet, fillOf)->DenseRange(0, 1)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(randomSeek, seed, seedFillOf)->DenseRange(0, 1)->Unit(benchmark::kMillisecond);

/// What a drag costs each frame, on the slowest example that has a handle. The label names it.
void slowestRetrace(benchmark::State& state) {
    const auto retrace = [](const Input& input) {
        benchmark::DoNotOptimize(Readout(Session(input), Language::English));
    };
    Input slowest;
    std::clock_t longest = -1;
    for (const Algorithm* algorithm : allAlgorithms()) {
        for (const Example& example : algorithm->examples) {
            const Input input = exampleInput(*algorithm, example);
            if (handlesOf(input).empty()) continue;
            retrace(input);
            const std::clock_t start = std::clock();
            retrace(input);
            if (std::clock() - start <= longest) continue;
            longest = std::clock() - start;
            slowest = input;
            state.SetLabel(algorithm->id + " example=" + example.name);
        }
    }
    while (state.KeepRunning()) retrace(slowest);
}
BENCHMARK(slowestRetrace)->Iterations(20)->Unit(benchmark::kMillisecond);

/// `bresenhamLine` with its tracer calls taken out by hand.
void bareLine(const LineFrame& line, Framebuffer& canvas) {
    const std::int64_t straightChange = 2 * line.dv;
    const std::int64_t diagonalChange = straightChange - 2 * line.du;
    std::int64_t p = straightChange - line.du + line.lead;
    std::int64_t u = line.uFirst;
    std::int64_t v = line.vFirst;
    canvas.plot(line.point(u, v).x, line.point(u, v).y, defaultPen);
    while (u != line.uLast) {
        u += line.su;
        if (p < 0) {
            p += straightChange;
        } else {
            v += line.sv;
            p += diagonalChange;
        }
        canvas.plot(line.point(u, v).x, line.point(u, v).y, defaultPen);
    }
}

/// The canvas is small enough to stay in the cache, so that memory hides no overhead.
void silentTracer(benchmark::State& state, bool hasTracer) {
    std::mt19937 random(1);
    const auto point = [&] { return xyCast<std::int64_t>(Xy<std::uint_fast32_t>{random() % 200, random() % 200}); };
    std::vector<LineFrame> lines;
    for (int i = 0; i < 2000; ++i) lines.emplace_back(point(), point());
    Framebuffer canvas(200, 200);
    const auto tracer = std::make_unique<SilentTracer<Framebuffer>>(canvas);
    while (state.KeepRunning()) {
        for (const LineFrame& line : lines)
            hasTracer ? bresenhamLine(line, Tie::Step, *tracer) : bareLine(line, canvas);
        benchmark::ClobberMemory();
    }
}
BENCHMARK_CAPTURE(silentTracer, with, true)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(silentTracer, without, false)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace pixelstep
