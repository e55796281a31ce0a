// The descriptions of the two ways to follow a typed curve from pixel to pixel.

#include "algorithms/implicit/family.hpp"
#include "algorithms/implicit/midpoint_follower.hpp"
#include "algorithms/implicit/plus_minus.hpp"
#include "core/registry.hpp"

namespace pixelstep {
namespace {

void markMidpoint(const Moment& now, Scene& scene) {
    markImplicitCurve(now, scene);
    if (!now.is("turn", "move")) return;
    const Vec2 middle = now.arguments()[1].point();
    scene.cell({std::floor(middle.x), std::floor(middle.y)}, Role::Candidate);
    scene.cell({std::ceil(middle.x), std::ceil(middle.y)}, Role::Candidate);
    scene.dot(middle, Role::Probe).label("M");
}

void markPlusMinus(const Moment& now, Scene& scene) {
    markImplicitCurve(now, scene);
    if (!now.is("plus", "minus", "zero")) return;
    const Row arguments = now.arguments();
    const Vec2 from = arguments[0].point();
    scene.cell(from + arguments[3].point(), Role::Candidate).label("F↓");
    scene.cell(from + arguments[4].point(), Role::Candidate).label("F↑");
    scene.dot(from, Role::Probe).label("F = {0}", {arguments[1]});
}

template <template <class> class Rule>
Algorithm describe(std::string id, int order, void (*marks)(const Moment&, Scene&)) {
    Algorithm algorithm = followerAlgorithm(std::move(id), order, [](const Input& in, auto& t) {
        followPixels<Rule<std::remove_reference_t<decltype(t)>>>(formulaOf(in), in.point("start"), pixelWindowOf(in),
                                                                 t);
    });
    algorithm.marks = marks;
    return algorithm;
}

const Registration plusMinus(describe<PlusMinusRule>("curve.plus-minus", 650, markPlusMinus));
const Registration midpoint(describe<MidpointRule>("curve.implicit", 653, markMidpoint));

}  // namespace
}  // namespace pixelstep
