// The descriptions of the circle and the ellipse.

#include "algorithms/hex/circle.hpp"
#include "algorithms/hex/ellipse.hpp"
#include "algorithms/hex/family.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep::hex {
namespace {

using Kind = Parameter::Kind;

Arc arcOf(const Input& input) {
    return {input.number("start"), input.number("end")};
}

Algorithm conicAlgorithm(std::string id, int order, const Parameter& size, Runner run) {
    return hexAlgorithm(std::move(id), order,
                        {{"center", Kind::Point, "0,0"},
                         size.around("center"),
                         Parameter("start", Kind::Number, "0").sliding(0, 360),
                         Parameter("end", Kind::Number, "360").sliding(0, 360)},
                        run);
}

/// Returns the centre, in the plane.
Vec2 markConic(const Input& input, Vec2 radii, Scene& scene) {
    const Vec2 center = hexCenter(input.point("center"));
    scene.ellipse(center, radii, Role::Ideal);
    scene.extent = Rect::around(center - radii, center + radii);
    const Arc arc = arcOf(input);
    for (const double degrees : {arc.from, arc.to}) {
        const double angle = degrees * std::numbers::pi / 180;
        const Vec2 end = center + (std::max(radii.x, radii.y) + 1) * Vec2{std::cos(angle), std::sin(angle)};
        if (arc.to - arc.from < 360) scene.segment(center, end, Role::Frame).dashed();
    }
    return center;
}

/// The step's choice was made from the cell `from`, among its neighbours `first` to `last`.
void markChoice(Vec2 from, Vec2 taken, std::size_t first, std::size_t last, Scene& scene) {
    for (std::size_t i = first; i <= last; ++i) {
        const Vec2 candidate = from + hexCenter(hexNeighbours[i]);
        scene.cell(hexCoordinates(candidate), length(candidate - taken) < 0.5 ? Role::Chosen : Role::Candidate);
        if (i == last) break;
        const Vec2 midpoint = from + 0.5 * hexCenter(hexNeighbours[i] + hexNeighbours[i + 1]);
        scene.dot(midpoint, Role::Probe).label(last - first == 1 ? "M" : "M{0}", {i});
    }
}

void markCircle(const Moment& now, Scene& scene) {
    const double radius = now.input().number("radius");
    const Vec2 center = markConic(now.input(), {radius, radius}, scene);
    if (now.isLast()) return;
    scene.segment(center, center + (radius + 1) * Vec2{hexRowHeight, 0.5}, Role::Guide).dashed();
    if (now.is("setup")) return;
    markChoice(center + hexCenter(Vec2{now.previous("u").number(), now.previous("v").number()}),
               center + hexCenter(Vec2{now["u"].number(), now["v"].number()}), 1, 2, scene);
}

void markEllipse(const Moment& now, Scene& scene) {
    const Vec2 center = markConic(now.input(), now.input().vec2("radii"), scene);
    if (now.is("setup", "loop")) return;
    markChoice(center + placeOf(now.previous("cell")),
               center + Vec2{now["X"].number() / 2, now["v"].number() * hexRowHeight}, 1, 3, scene);
}

Algorithm describeCircle() {
    Algorithm algorithm = conicAlgorithm(
        "hex.circle", 1602, Parameter("radius", Kind::Radius, "9").within(0, 1e6),
        [](const Input& in, auto& t) { hexCircle(in.point("center"), in.integer("radius"), arcOf(in), t); });
    algorithm.examples = {{"circle", "radius=9"},
                          {"large", "radius=25"},
                          {"arc", "radius=12 start=20 end=200"},
                          {"hexagon", "radius=3"},
                          {"one-cell", "radius=0"}};
    algorithm.marks = markCircle;
    algorithm.terms = [](const Moment& now, Terms& terms) {
        terms.set("change", now["d"].integer() - now.previous("d").integer());
    };
    return algorithm;
}

Algorithm describeEllipse() {
    Algorithm algorithm = conicAlgorithm(
        "hex.ellipse", 1603, Parameter("radii", Kind::Radii, "8,5").within(1, 20000),
        [](const Input& in, auto& t) { hexEllipse(in.point("center"), in.point("radii"), arcOf(in), t); });
    algorithm.examples = {
        {"wide", "radii=8,5"}, {"tall", "radii=4,9"}, {"arc", "radii=12,7 start=20 end=200"}, {"thin", "radii=1,8"}};
    algorithm.marks = markEllipse;
    return algorithm;
}

const Registration circle(describeCircle());
const Registration ellipse(describeEllipse());

}  // namespace
}  // namespace pixelstep::hex
