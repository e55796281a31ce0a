#include "algorithms/aa/wu_circle.hpp"

#include "algorithms/conic/circle_family.hpp"
#include "algorithms/figures/heat_map.hpp"
#include "core/describing/registry.hpp"
#include "core/showing/pixel_error.hpp"

namespace pixelstep {
namespace {

void marks(const Moment& now, Scene& scene) {
    const Vec2 center = now.input().vec2("center");
    const double radius = now.input().number("radius");
    markCoverage(now, scene);
    scene.ellipse(center, {radius, radius}, now.isLast() ? Role::Guide : Role::Ideal);
    if (now.is("setup", "done")) return;

    const Vec2 exact = center + Vec2{now["x"].number(), now["y"].number()};
    scene.segment(center, center + 0.8 * Vec2{radius, radius}, Role::Guide).dashed();
    for (const double y : {std::floor(exact.y), std::ceil(exact.y)})
        scene.cell({exact.x, y}, now.is("plot") ? Role::Chosen : Role::Candidate);
    scene.note(exact, Role::Probe, "y = {y}");
}

void addTerms(const Moment& now, Terms& terms) {
    addCircleTerms(now, terms);
    const std::int64_t inner = floorToInt(now["y"].number());
    const double outerShare = now["y"].number() - static_cast<double>(inner);
    terms.set("inner", inner);
    terms.set("innerShare", 1 - outerShare);
    terms.set("outer", inner + 1);
    terms.set("outerShare", outerShare);
}

Algorithm describe() {
    Algorithm algorithm = circleAlgorithm(
        "aa.wu-circle", 703, [](const Input& in, auto& t) { wuCircle(in.point("center"), in.integer("radius"), t); });
    algorithm.family = "aa";
    algorithm.output = Algorithm::Output::Coverage;
    algorithm.examples.front() = {"small", "radius=5"};
    algorithm.features.add(PixelError{});
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep
