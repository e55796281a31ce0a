#include "algorithms/conic/parabola.hpp"

#include "algorithms/curve/family.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

void marks(const Moment& now, Scene& scene) {
    const Vec2 vertex = now.input().vec2("vertex");
    const double p = now.input().number("p");
    const double reach = std::sqrt(2 * p * (now.input().number("height") + 0.5));
    const auto pointAt = [&](double share) {
        const double x = (2 * share - 1) * reach;
        return vertex + Vec2{x, x * x / (2 * p)};
    };
    scene.path(sampled(pointAt), Role::Ideal);
    if (p <= reach)
        scene.segment(vertex + Vec2{p - 2, p / 2 - 2}, vertex + Vec2{p + 2, p / 2 + 2}, Role::Guide)
            .dashed()
            .label("@mark.slope");
    if (now.is("switch")) {
        const Vec2 north = vertex + Vec2{now["x"].number(), now["y"].number() + 1};
        scene.cell(north, Role::Candidate).label("N");
        scene.cell(north + Vec2{1, 0}, Role::Candidate).label("NE");
        scene.dot(north + Vec2{0.5, 0}, Role::Probe).label("M");
    }
    if (!now.is("flat", "steep")) return;

    const Vec2 from = vertex + Vec2{now.previous("x").number(), now.previous("y").number()};
    const Vec2 straight = from + (now.is("flat") ? Vec2{1, 0} : Vec2{0, 1});
    const bool staysStraight = now.is("flat.stay", "steep.stay");
    scene.cell(straight, staysStraight ? Role::Chosen : Role::Candidate).label(now.is("flat") ? "E" : "N");
    scene.cell(from + Vec2{1, 1}, staysStraight ? Role::Candidate : Role::Chosen).label("NE");
    scene.dot(0.5 * (straight + from + Vec2{1, 1}), Role::Probe).label("M");
}

Algorithm describe() {
    Algorithm algorithm;
    algorithm.id = "curve.parabola";
    algorithm.family = "conic";
    algorithm.job = "parabola";
    algorithm.order = 220;
    algorithm.parameters = {{"vertex", Parameter::Kind::Point, "0,0"},
                            Parameter("p", Parameter::Kind::Number, "5").within(1, 1e6),
                            Parameter("height", Parameter::Kind::Number, "10").within(0, 1e6)};
    algorithm.examples = {{"plain", "p=5 height=10"},
                          {"wide", "p=16 height=4"},
                          {"narrow", "p=1 height=12"},
                          {"vertex-only", "p=1 height=0"}};
    algorithm.run = [](const Input& in, auto& t) {
        midpointParabola(in.point("vertex"), in.integer("p"), in.integer("height"), t);
    };
    algorithm.marks = marks;
    algorithm.terms = [](const Moment& now, Terms& terms) { terms.set("p", now.input().integer("p")); };
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep
