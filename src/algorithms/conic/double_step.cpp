#include "algorithms/conic/double_step.hpp"

#include "algorithms/conic/circle_family.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

void marks(const Moment& now, Scene& scene) {
    const Vec2 center = now.input().vec2("center");
    const double radius = now.input().number("radius");
    scene.ellipse(center, {radius, radius}, Role::Ideal);
    scene.segment(center, center + (radius + 1) / std::sqrt(2.0) * Vec2{1, 1}, Role::Guide).dashed();
    scene.segment(center, center + (radius + 1) / std::sqrt(5.0) * Vec2{1, 2}, Role::Guide)
        .dashed()
        .label("@mark.half");
    scene.extent.include(center + Vec2{2, radius - 0.5});  // The first midpoint lies outside a tiny circle.
    const bool isDeciding = now.is("alike", "mixed", "plot");
    if (!isDeciding && !now.is("setup", "switch")) return;

    const auto valueOf = [&](const char* name) { return (isDeciding ? now.previous(name) : now[name]).number(); };
    const Vec2 from = center + Vec2{valueOf("x"), valueOf("y")};
    const double least = now["_leastDrop"].number();
    for (const double drop : {0.0, 1.0}) {
        scene.cell(from + Vec2{1, -drop}, Role::Candidate).label(drop == 0 ? "E" : "SE");
        scene.cell(from + Vec2{2, -least - drop}, Role::Candidate);
    }
    scene.dot(from + Vec2{2, -least - 0.5}, Role::Probe).label("M");
    if (isDeciding && now.arguments<conics::TwoColumns>().drop == 1)
        scene.dot(from + Vec2{1, -0.5}, Role::Frame).label("M₁");
}

void addTerms(const Moment& now, Terms& terms) {
    terms.set("r", now.input().integer("radius"));
    terms.set("side", Word{now.previous("D").integer() < 0 ? "inside" : "outside"});
    if (!now.is("alike", "mixed", "plot")) return;
    const auto [drop, firstDrops] = now.arguments<conics::TwoColumns>();
    terms.set("moves", Tag{drop == 1 ? (firstDrops ? "SE, E" : "E, SE") : (firstDrops ? "SE, SE" : "E, E")});
}

Algorithm describe() {
    const auto run = [](const Input& in, auto& t) { doubleStepCircle(in.point("center"), in.integer("radius"), t); };
    Algorithm algorithm = circleAlgorithm("circle.double-step", 203, run);
    algorithm.examples.insert(algorithm.examples.begin(), {"medium", "radius=15"});
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep
