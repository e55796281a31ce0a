#include "algorithms/hidden/scanline.hpp"

#include "algorithms/hidden/family.hpp"
#include "algorithms/space/family.hpp"
#include "core/registry.hpp"

namespace pixelstep::space {
namespace {

void marks(const Moment& now, Scene& scene) {
    const std::int64_t y = now["y"].empty() ? -1 : now["y"].integer();
    const HasBeenDrawn inOrder = drawnInOrder(now);
    const auto hasBeenDrawn = [&](std::size_t triangle, Point pixel) {
        return now.isLast() || pixel.y < y || (pixel.y == y && inOrder(triangle, pixel));
    };
    markDepthTest(now, hasBeenDrawn, scene);
    if (y < 0) return;
    scene.horizontal(static_cast<double>(y), Role::Probe).dashed();
    markPixels(scene.figures.back().marks, y, 0, sizeOf(now.input()).x, Role::Candidate);
    if (!now["face"].empty()) scene.highlight("ACTIVE", now["_row"].integer());
}

Algorithm describe() {
    Algorithm algorithm = hiddenSurfaceAlgorithm("hidden.scanline", 1005,
                                                 [](const Input& in, auto& t) { scanLineZBuffer(stageOf(in), t); });
    algorithm.tables = {{"ACTIVE", {"triangle", "face", "ymin", "ymax"}}};
    algorithm.marks = marks;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::space
