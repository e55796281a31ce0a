// What the window costs. These need a display, and scripts/bench gives them Xvfb.

#include <GLFW/glfw3.h>
#include <benchmark/benchmark.h>

#include <ctime>
#include <thread>

#include "app/application.hpp"
#include "long_runs.hpp"

namespace pixelstep {
namespace {

Launch launchOf(const Input& input) {
    Launch launch{Session(input)};
    launch.size = {1280, 720};
    return launch;
}

/// A whole frame, each a step further on, from the middle of a trace.
void frame(benchmark::State& state, Input (*inputOf)(std::int64_t)) {
    Application app(launchOf(inputOf(state.range(0))));
    Session& session = app.stepper().session();
    const std::size_t middle = session.trace().lastStep() / 2;
    session.seek(middle);
    app.settledPicture();
    for (std::size_t count = 0; state.KeepRunning(); ++count) {
        session.seek(middle + count % 40);
        app.frame();
    }
}
void shortAndLong(benchmark::internal::Benchmark* benchmark) {
    benchmark->Arg(100)->Arg(1'000'000)->MeasureProcessCPUTime()->Iterations(200)->Unit(benchmark::kMillisecond);
}
BENCHMARK_CAPTURE(frame, line, lineOf)->Apply(shortAndLong);
BENCHMARK_CAPTURE(frame, aet, fillOf)->Apply(shortAndLong);
BENCHMARK_CAPTURE(frame, seed, seedFillOf)->Apply(shortAndLong);

/// The window's own loop, left alone for three seconds.
void idle(benchmark::State& state) {
    constexpr std::chrono::seconds wait(3);
    Application app(launchOf(lineOf(1'000'000)));
    app.settledPicture();
    while (state.KeepRunning()) {
        const auto end = std::chrono::steady_clock::now() + wait;
        const std::clock_t start = std::clock();
        std::thread alarm([end] {
            std::this_thread::sleep_until(end);
            glfwPostEmptyEvent();
        });
        while (std::chrono::steady_clock::now() < end) app.advance(true);
        alarm.join();
        state.counters["percentOfACore"] =
            100.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / wait.count();
    }
}
BENCHMARK(idle)->Iterations(1)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace pixelstep
