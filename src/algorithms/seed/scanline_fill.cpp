#include "algorithms/seed/scanline_fill.hpp"

#include "algorithms/seed/family.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

constexpr auto fill = [](const Input& in, Region& region, auto& t) {
    scanlineSeedFill(region, in.point("seed"), connectivityOf(in), paintOf(in), t);
};

void marks(const Moment& now, Scene& scene) {
    markSeedFill(now, fill, scene);
    if (now.is("push")) scene.cell(toVec2(now.arguments<seeds::NewSeed>().pixel), Role::Probe);
    if (!now.is("scan")) return;
    const auto row = now.arguments<seeds::Stretch>();
    const Rect centers = Rect::around(toVec2(Point{row.left, row.y}), toVec2(Point{row.right, row.y}));
    scene.outline(cornersOf(centers.grown(0.5)), Role::Probe).dashed();
}

Algorithm describe() {
    Algorithm algorithm = seedAlgorithm("seed.scanline", 401, [](const Input& in, auto& t) {
        Region region = regionOf(in);
        fill(in, region, t);
    });
    algorithm.examples.insert(algorithm.examples.begin() + 1,
                              {"ring", "grid=#########/#.......#/#..###..#/#..###..#/#.......#/######### seed=4,1"});
    algorithm.marks = marks;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep
