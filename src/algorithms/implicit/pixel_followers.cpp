// The descriptions of the two ways to follow a typed curve from pixel to pixel.

#include "algorithms/implicit/family.hpp"
#include "algorithms/implicit/midpoint_follower.hpp"
#include "algorithms/implicit/plus_minus.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

void markMove(Vec2 from, Vec2 move, Scene& scene) {
    scene.cell(from + move, Role::Candidate).label("{0}", {compassName(xyCast<std::int64_t>(move))});
}

void markMidpoint(const Moment& now, Scene& scene) {
    markImplicitCurve(now, scene);
    if (!now.is("turn", "move")) return;
    const Vec2 middle = now.arguments()[1].point();
    const Vec2 from = now.arguments()[0].point();
    for (const Vec2 cell :
         {Vec2{std::floor(middle.x), std::floor(middle.y)}, Vec2{std::ceil(middle.x), std::ceil(middle.y)}})
        markMove(from, cell - from, scene);
    scene.dot(middle, Role::Probe).label("M");
}

/// The move to a neighbour that has this name.
Vec2 moveNamed(const Value& name) {
    constexpr std::array<Point, 4> axisMoves{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
    const auto* const move =
        std::find_if(axisMoves.begin(), axisMoves.end(), [&](Point way) { return name == Value(compassName(way)); });
    return toVec2(*move);
}

void markPlusMinus(const Moment& now, Scene& scene) {
    markImplicitCurve(now, scene);
    if (!now.is("plus", "minus", "zero", "pair")) return;
    const Row arguments = now.arguments();
    const bool isNewPair = now.is("pair.new");
    const Vec2 from = arguments[0].point();
    const Vec2 lowering = isNewPair ? moveNamed(arguments[1]) : arguments[3].point();
    const Vec2 raising = isNewPair ? moveNamed(arguments[2]) : arguments[4].point();
    for (const auto& [move, role] : {std::pair{lowering, Role::First}, std::pair{raising, Role::Rejected}}) {
        markMove(from, move, scene);
        scene.arrow(from, from + 0.6 * move, role);
    }
    scene.dot(from, Role::Probe).label(isNewPair ? "" : "F = {0}", {arguments[1]});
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
