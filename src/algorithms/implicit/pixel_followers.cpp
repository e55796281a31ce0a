// The descriptions of the two ways to follow a typed curve from pixel to pixel.

#include "algorithms/implicit/family.hpp"
#include "algorithms/implicit/midpoint_follower.hpp"
#include "algorithms/implicit/plus_minus.hpp"
#include "algorithms/terms.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

void markMove(Vec2 from, Vec2 move, Scene& scene) {
    scene.cell(from + move, Role::Candidate).label("{0}", {compassName(xyCast<std::int64_t>(move))});
}

/// The name of the move that has led to P.
Tag moveFrom(Point from, const Moment& now) {
    return compassName(xyCast<std::int64_t>(now["P"].point()) - from);
}

void markMidpoint(const Moment& now, Scene& scene) {
    markImplicitCurve(now, scene);
    if (!now.is("turn", "move")) return;
    const auto choice = now.arguments<implicit::OctantChoice>();
    const Vec2 middle = midpointAround(choice.from, choice.octant);
    const Vec2 from = toVec2(choice.from);
    for (const Vec2 cell :
         {Vec2{std::floor(middle.x), std::floor(middle.y)}, Vec2{std::ceil(middle.x), std::ceil(middle.y)}})
        markMove(from, cell - from, scene);
    scene.dot(middle, Role::Probe).label("M");
}

void addMidpointTerms(const Moment& now, Terms& terms) {
    addFollowerTerms(now, terms);
    if (!now.is("turn", "move")) return;
    const auto choice = now.arguments<implicit::OctantChoice>();
    const Vec2 middle = midpointAround(choice.from, choice.octant);
    terms.set("middle", middle);
    terms.set("value", formulaOf(now.input())(middle));
    terms.set("oneMove", compassName(neighbour(choice.octant)));
    terms.set("otherMove", compassName(neighbour(choice.octant + 1)));
    if (now.is("move")) terms.set("move", moveFrom(choice.from, now));
}

/// The pixel and the two moves that the step is about, if any.
std::optional<implicit::Zigzag> zigzagAt(const Moment& now) {
    if (!now.is("plus", "minus", "zero", "pair")) return std::nullopt;
    if (!now.is("pair.new")) return now.arguments<implicit::Zigzag>();
    const auto pair = now.arguments<implicit::NewPair>();
    return implicit::Zigzag{pair.from, pair.lowering, pair.raising};
}

void markPlusMinus(const Moment& now, Scene& scene) {
    markImplicitCurve(now, scene);
    const std::optional<implicit::Zigzag> zigzag = zigzagAt(now);
    if (!zigzag) return;
    const Vec2 from = toVec2(zigzag->from);
    for (const auto& [move, role] :
         {std::pair{zigzag->lowering, Role::First}, std::pair{zigzag->raising, Role::Rejected}}) {
        markMove(from, toVec2(move), scene);
        scene.arrow(from, from + 0.6 * toVec2(move), role);
    }
    scene.dot(from, Role::Probe).label(now.is("pair.new") ? "" : "F = {0}", {formulaOf(now.input())(from)});
}

void addPlusMinusTerms(const Moment& now, Terms& terms) {
    addFollowerTerms(now, terms);
    const std::optional<implicit::Zigzag> zigzag = zigzagAt(now);
    if (!zigzag) return;
    terms.set("value", formulaOf(now.input())(toVec2(zigzag->from)));
    terms.set("loweringMove", compassName(zigzag->lowering));
    terms.set("raisingMove", compassName(zigzag->raising));
    if (!now.is("pair.new")) terms.set("move", moveFrom(zigzag->from, now));
}

template <template <class> class Rule>
Algorithm describe(std::string id, int order, void (*marks)(const Moment&, Scene&),
                   void (*terms)(const Moment&, Terms&)) {
    Algorithm algorithm = followerAlgorithm(std::move(id), order, [](const Input& in, auto& t) {
        followPixels<Rule<std::remove_reference_t<decltype(t)>>>(formulaOf(in), in.point("start"), pixelWindowOf(in),
                                                                 t);
    });
    algorithm.marks = marks;
    algorithm.terms = terms;
    return algorithm;
}

const Registration plusMinus(describe<PlusMinusRule>("curve.plus-minus", 650, markPlusMinus, addPlusMinusTerms));
const Registration midpoint(describe<MidpointRule>("curve.implicit", 653, markMidpoint, addMidpointTerms));

}  // namespace
}  // namespace pixelstep
