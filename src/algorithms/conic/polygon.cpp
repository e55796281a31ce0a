// The descriptions of the circle and the ellipse as polygons.

#include "algorithms/conic/polygon.hpp"

#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

Vec2 radiiOf(const Input& input) {
    return input.has("radii") ? input.vec2("radii") : Vec2{input.number("radius"), input.number("radius")};
}

void marks(const Moment& now, Scene& scene) {
    const Vec2 center = now.input().vec2("center");
    const Vec2 radii = radiiOf(now.input());
    const std::vector<Vec2>& vertices = now.trace().result.polygons->front();
    scene.ellipse(center, radii, Role::Ideal);
    if (now.is("radius")) return;

    const auto reached = static_cast<std::size_t>(now["i"].integer());
    std::vector<Vec2> path;
    for (std::size_t i = 0; i <= reached; ++i) path.push_back(vertices[i % vertices.size()]);
    scene.path(path, Role::Probe);
    if (now.isLast()) return;
    // The vertex, and those that it comes from.
    const std::int64_t sides = std::ssize(vertices);
    for (std::int64_t i = now["i"].integer(); i >= std::max<std::int64_t>(now["i"].integer() - 2, -1); --i)
        scene.dot(vertices[(i + sides) % sides], i == now["i"].integer() ? Role::Probe : Role::Frame)
            .label("P[{0}]", {i});
    for (std::size_t i = reached - std::min<std::size_t>(reached, 1); i <= reached; ++i)
        scene.segment(center, path[i], Role::Guide).dashed();
}

Algorithm describe(const std::string& job, int order, const Parameter& size, const std::string& noSize) {
    Algorithm algorithm;
    algorithm.id = job + ".polygon";
    algorithm.family = "conic";
    algorithm.job = job;
    algorithm.order = order;
    algorithm.parameters = {{"center", Parameter::Kind::Point, "0,0"},
                            size.around("center"),
                            Parameter("sides", Parameter::Kind::Number, "8").within(3, 10'000),
                            Parameter::choice("fit", {"inscribed", "crossing"})};
    algorithm.examples = {{"inscribed", "fit=inscribed"},
                          {"crossing", "fit=crossing"},
                          {"many", "sides=24 center=30,20"},
                          {"three", "sides=3 fit=crossing"},
                          {"no-size", noSize}};
    algorithm.run = [](const Input& in, auto& t) {
        const PolygonFit fit = in.choice("fit") == "crossing" ? PolygonFit::Crossing : PolygonFit::Inscribed;
        t.result().polygons = Rings<Vec2>{conicPolygon(in.vec2("center"), radiiOf(in), in.integer("sides"), fit, t)};
    };
    algorithm.marks = marks;
    algorithm.terms = [](const Moment& now, Terms& terms) {
        terms.set("sides", now.input().integer("sides"));
        terms.set("alpha", 360 / now.input().number("sides"));
    };
    return algorithm;
}

const Registration circle(describe("circle", 204, {"radius", Parameter::Kind::Radius, "20"}, "radius=0"));
const Registration ellipse(describe("ellipse", 211, {"radii", Parameter::Kind::Radii, "24,14"}, "radii=8,0"));

}  // namespace
}  // namespace pixelstep
