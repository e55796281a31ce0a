// What the window costs. These need a display, and scripts/bench gives them Xvfb.

#include <benchmark/benchmark.h>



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

}  // namespace
}  // namespace pixelstep
