#include "algorithms/conic/bresenham_circle.hpp"

#include "algorithms/conic/circle_family.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

void marks(const Moment& now, Scene& scene) {
    if (const auto east = markCircleChoice(now, scene)) {
        scene.note(*east, Role::Probe, "F(E) = $eastError");
        scene.note(*east - Vec2{0, 1}, Role::Probe, "F(SE) = $southEastError");
    }
}

Algorithm describe() {
    const auto run = [](const Input& in, auto& t) { bresenhamCircle(in.point("center"), in.integer("radius"), t); };
    Algorithm algorithm = circleAlgorithm("circle.bresenham", 201, run);
    algorithm.marks = marks;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep
