#include "algorithms/clip/curve.hpp"

#include "algorithms/clip/pixel_window.hpp"
#include "algorithms/curve/cubic_family.hpp"
#include "algorithms/curve/de_casteljau.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

void marks(const Moment& now, Scene& scene) {
    markPixelWindow(now.input(), scene);
    markBezier(now.input(), scene);
    if (now["a"].empty()) return;
    const std::vector<Vec2> part =
        partOfBezier<double>(wholePointsOf(now.input()), now["a"].number(), now["b"].number());
    const Role role =
        now.is("halve") ? Role::Probe : (now.is("reject", "single.outside") ? Role::Rejected : Role::Active);
    Rect box;
    for (const Vec2 point : part) box.include(point);
    scene.path(sampled([&](double u) { return bezierPoint(part, u); }, 60), role);
    scene.outline(cornersOf(box), role).dashed();
    for (const Vec2 point : part) scene.dot(point, role);
}

Algorithm describe() {
    Algorithm algorithm = wholeCubicAlgorithm("clip.curve", 509, [](const Input& in, auto& t) {
        clipCurve(wholePointsOf(in), stepsOf(in), pixelWindowOf(in), t);
    });
    algorithm.family = "clip";
    algorithm.job = "clip-curve";
    algorithm.parameters.emplace_back("window", Parameter::Kind::Window, "2,3,27,13");
    algorithm.examples = {{"twice", "window=2,3,27,13"},
                          {"loop", "points=0,0 40,20 -10,20 30,0 window=8,7,22,17"},
                          {"inside", "window=-2,-2,32,22"},
                          {"under", "window=10,0,20,8"}};
    algorithm.validate = [](const Input& in) { stepsOf(in); };
    algorithm.marks = marks;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep
