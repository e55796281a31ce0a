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
BENCHMARK_CAPTURE(retrace, cppFill, "code/models/fill.aet.cpp", "")->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(retrace, pythonFill, "code/models/fill.aet.py", "")->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(retrace, cppFillAsJob, "code/models/fill.aet.cpp", "fill.aet")->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace pixelstep
