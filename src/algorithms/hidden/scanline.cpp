#include "algorithms/hidden/scanline.hpp"

#include "algorithms/hidden/family.hpp"
#include "algorithms/space/family.hpp"
#include "algorithms/space/fragments.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep::space {
namespace {

void markActiveTriangles(const Moment& now, Scene& scene) {
    constexpr std::size_t mostMarked = 12;
    const Stage stage = stageOf(now.input());
    const Sketch canvas(scene, stage.view);
    const std::size_t count = now.rowCount("ACTIVE");
    for (std::size_t i = count - std::min(count, mostMarked); i < count; ++i) {
        const auto row = now.row<zbuffer::ActiveRow>("ACTIVE", i);
        const auto corners = stage.mesh.positionsOf(stage.mesh.triangles[row.number - 1]);
        canvas.outline({corners.begin(), corners.end()}, Role::Fourth);
        // They overlap, so a name inside one could be taken for another's.
        canvas.dot((corners[0] + corners[1] + corners[2]) / 3.0, Role::Fourth)
            .label("{0}", {row.face})
            .linkedTo("ACTIVE", i);
    }
}

void marks(const Moment& now, Scene& scene) {
    const std::int64_t y = now["y"].empty() ? -1 : now["y"].integer();
    const HasBeenDrawn inOrder = drawnInOrder(now);
    const auto hasBeenDrawn = [&](std::size_t triangle, Point pixel) {
        return now.isLast() || pixel.y < y || (pixel.y == y && inOrder(triangle, pixel));
    };
    markDepthTest(now, hasBeenDrawn, scene);
    if (y < 0) return;
    if (now.is("row")) markActiveTriangles(now, scene);
    scene.horizontal(static_cast<double>(y), Role::Probe).dashed().means("scan-line");
    markPixels(scene.figures.back().marks, y, 0, sizeOf(now.input()).x, Role::Probe).dashed().means("scan-line");
    if (!now["face"].empty()) scene.highlight("ACTIVE", now["_row"].integer());
}

Algorithm describe() {
    Algorithm algorithm = hiddenSurfaceAlgorithm("hidden.scanline", 1005,
                                                 [](const Input& in, auto& t) { scanLineZBuffer(stageOf(in), t); });
    algorithm.tables = {{"ACTIVE", {"triangle", "face", "ymin", "ymax"}}};
    algorithm.features.add(SharesRows{});
    algorithm.features.add(ListsFragments{zBufferFragments});
    algorithm.marks = marks;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::space
