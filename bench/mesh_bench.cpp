#include <benchmark/benchmark.h>

#include <thread>

#include "core/base/parallel.hpp"
#include "core/describing/registry.hpp"
#include "study/background_run.hpp"

namespace pixelstep {
namespace {

/// Where the algorithm takes a mesh, it is a torus of 101,124 triangles that fills the height of the picture.
Input largeScene(const char* id) {
    const Input input(findAlgorithm(id), {"size=800x600"});
    return input.has("mesh") ? input.with({"mesh=torus:318", "pitch=55", "distance=2.6"}) : input;
}

/// On the silent path. The argument is the count of threads.
void meshFrame(benchmark::State& state, const char* id) {
    const ThreadLimit limit(static_cast<int>(state.range()));
    const Input input = largeScene(id);
    Framebuffer picture(800, 600);
    draw(input, picture);
    for ([[maybe_unused]] const auto frame : state) benchmark::DoNotOptimize(draw(input, picture));
}

const bool areFramesRegistered = [] {
    for (const char* id : {"hidden.painter", "hidden.zbuffer", "hidden.scanline", "shade.flat", "shade.gouraud",
                           "shade.phong", "texture.map", "texture.mipmap", "texture.bump", "shadow.map", "ray.trace",
                           "ray.csg", "ray.bvh", "ray.path"}) {
        benchmark::RegisterBenchmark((std::string("meshFrame/") + id).c_str(), meshFrame, id)
            ->DenseRange(1, 2)
            ->UseRealTime()
            ->Unit(benchmark::kMillisecond);
    }
    return true;
}();

/// Turns the camera sixty times a second, as a drag does, and counts the new pictures that the window would show.
void orbit(benchmark::State& state) {
    Session session{Input(findAlgorithm("ray.trace"))};
    Input input = largeScene("ray.trace");
    BackgroundRun background;
    std::vector<Color> shown;
    double pictures = 0;
    auto frame = std::chrono::steady_clock::now();
    while (state.KeepRunning()) {
        input.edit("yaw").numbers[0] += 0.5;
        background.request(session, input);
        std::this_thread::sleep_until(frame += std::chrono::microseconds(16'667));
        background.poll(session);
        std::vector<Color> pixels = background.preview().pixels();
        pictures += pixels != shown ? 1 : 0;
        shown = std::move(pixels);
    }
    state.counters["pictures"] = benchmark::Counter(pictures, benchmark::Counter::kIsRate);
}

BENCHMARK(orbit)->Iterations(240)->UseRealTime()->Unit(benchmark::kMillisecond);

/// A torus of 70,688 faces, which are twice as many triangles.
void hiddenLines(benchmark::State& state) {
    const Input input(findAlgorithm("hidden.lines"), {"mesh=torus:376", "size=800x600"});
    Framebuffer picture(800, 600);
    for ([[maybe_unused]] const auto frame : state) benchmark::DoNotOptimize(draw(input, picture));
}

BENCHMARK(hiddenLines)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace pixelstep
