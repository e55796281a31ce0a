#include "algorithms/seed/stack_fill.hpp"

#include "algorithms/seed/family.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

constexpr auto fill = [](const Input& in, Region& region, auto& t) {
    stackFill(region, in.point("seed"), connectivityOf(in), paintOf(in), t);
};

void marks(const Moment& now, Scene& scene) {
    markSeedFill(now, fill, scene);
    if (now.is("test"))
        scene.arrow(now["p"].point(), toVec2(now.arguments<seeds::Tested>().pixel),
                    now.is("test.open") ? Role::Probe : Role::Rejected);
}

Algorithm describe() {
    Algorithm algorithm = seedAlgorithm("seed.stack", 400, [](const Input& in, auto& t) {
        Region region = regionOf(in);
        fill(in, region, t);
    });
    algorithm.marks = marks;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep
