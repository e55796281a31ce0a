#include <benchmark/benchmark.h>

#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

/// A torus of 101,124 triangles that fills the height of an 800×600 picture, on the silent path.
void meshFrame(benchmark::State& state, const char* id) {
    const Input input(findAlgorithm(id), {"mesh=torus:318", "size=800x600", "pitch=55", "distance=2.6"});
    Framebuffer picture(800, 600);
    for ([[maybe_unused]] const auto frame : state) benchmark::DoNotOptimize(draw(input, picture));
    state.counters["frames"] = benchmark::Counter(static_cast<double>(state.iterations()), benchmark::Counter::kIsRate);
}

BENCHMARK_CAPTURE(meshFrame, zbuffer, "hidden.zbuffer")->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(meshFrame, flat, "shade.flat")->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(meshFrame, gouraud, "shade.gouraud")->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(meshFrame, phong, "shade.phong")->Unit(benchmark::kMillisecond);

/// A torus of 70,688 faces, which are twice as many triangles.
void hiddenLines(benchmark::State& state) {
    const Input input(findAlgorithm("hidden.lines"), {"mesh=torus:376", "size=800x600"});
    Framebuffer picture(800, 600);
    for ([[maybe_unused]] const auto frame : state) benchmark::DoNotOptimize(draw(input, picture));
}

BENCHMARK(hiddenLines)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace pixelstep
