#include "algorithms/hidden/zbuffer.hpp"

#include "algorithms/hidden/family.hpp"
#include "algorithms/space/family.hpp"
#include "algorithms/space/fragments.hpp"
#include "algorithms/space/raster_marks.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep::space {
namespace {

void marks(const Moment& now, Scene& scene) {
    markDepthTest(now, drawnInOrder(now), scene);
}

Algorithm describe() {
    Algorithm algorithm =
        hiddenSurfaceAlgorithm("hidden.zbuffer", 1004, [](const Input& in, auto& t) { zBuffer(stageOf(in), t); });
    algorithm.parameters.push_back(phaseParameter());
    algorithm.features.add(SharesRows{});
    algorithm.features.add(ListsFragments{zBufferFragments});
    algorithm.marks = marks;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::space
