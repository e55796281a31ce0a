#include "algorithms/surface/bezier.hpp"

#include "algorithms/surface/family.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep::space {
namespace {

Algorithm describe() {
    Algorithm algorithm = surfaceAlgorithm("surface.bezier", 1301, [](const Input& in, auto& t) {
        bezierSurface(netOf(in), viewOf(in), patchStyleOf(in), t);
    });
    algorithm.features.add(ListsFragments{[](const Input& in, Point pixel) {
        return patchFragments(in, pixel,
                              [&](PatchStyle style, auto& t) { bezierSurface(netOf(in), viewOf(in), style, t); });
    }});
    algorithm.tables = {{"Q", {"name", "point"}}};
    algorithm.marks = [](const Moment& now, Scene& scene) {
        markCurveOfCurves(now, scene, bezierPoint<SilentTracer<Framebuffer>>);
    };
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::space
