// What an edit in My code costs: parsing, the silent run, the recording, and the words for its last step.

#include <benchmark/benchmark.h>

#include "study/code/code_input.hpp"
#include "study/readout.hpp"
#include "text/embedded.hpp"

namespace pixelstep {
namespace {

void retrace(benchmark::State& state, const char* asset, const char* job) {
    OwnCode own{asset, std::string(embeddedFile(embeddedAssets(), asset))};
    own.job = job;
    while (state.KeepRunning()) {
        Session session(inputForCode(own));
        session.seekNumbered(-1);
        state.counters["steps"] = static_cast<double>(Readout(session, Language::English).step);
    }
}
BENCHMARK_CAPTURE(retrace, cppFill, "code/models/seed.scanline.cpp", "")->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(retrace, pythonFill, "code/models/seed.scanline.py", "")->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(retrace, cppCircleAsJob, "code/models/circle.midpoint.cpp", "circle")->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(retrace, pythonCircleAsJob, "code/models/circle.midpoint.py", "circle")
    ->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace pixelstep
