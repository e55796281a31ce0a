#include "algorithms/conic/second_difference.hpp"

#include "algorithms/conic/circle_family.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

Algorithm describe() {
    const auto run = [](const Input& in, auto& t) {
        secondDifferenceCircle(in.point("center"), in.integer("radius"), t);
    };
    Algorithm algorithm = circleAlgorithm("circle.second-difference", 202, run);
    algorithm.marks = [](const Moment& now, Scene& scene) {
        if (const auto east = markCircleChoice(now, scene)) scene.dot(*east - Vec2{0, 0.5}, Role::Probe).label("M");
    };
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep
