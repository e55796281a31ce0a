// The descriptions of clipping a circle and an ellipse to a rectangle.

#include "algorithms/clip/arcs.hpp"
#include "algorithms/clip/pixel_window.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

Point radiiOf(const Input& input) {
    return input.has("radii") ? input.point("radii") : Point{input.integer("radius"), input.integer("radius")};
}

std::vector<Arc> arcsOf(const Input& input) {
    return input.has("radii") ? ellipseArcs(input.point("radii")) : circleArcs(input.integer("radius"));
}

void marks(const Moment& now, Scene& scene) {
    const Vec2 center = now.input().vec2("center");
    const Vec2 radii = toVec2(radiiOf(now.input()));
    const Rect bounds = Rect::around(center - radii, center + radii);
    markPixelWindow(now.input(), scene);
    scene.extent.include(bounds);
    scene.ellipse(center, radii, Role::Ideal);
    if (now.is("box")) scene.outline(cornersOf(bounds), Role::Probe).dashed();
    if (now["arc"].empty()) return;

    const Arc arc = arcsOf(now.input())[now["arc"].integer() - 1];
    const std::int64_t pieces = std::clamp<std::int64_t>(arc.last - arc.first, 1, 60);
    std::vector<Vec2> path;
    for (std::int64_t i = 0; i <= pieces; ++i)
        path.push_back(center + toVec2(arc.pixelAt(arc.first + (arc.last - arc.first) * i / pieces)));
    for (const Vec2 end : {path.front(), path.back()}) scene.segment(center, end, Role::Guide).dashed();
    scene.path(std::move(path), now.is("hide") ? Role::Rejected : Role::Probe);
    if (now.is("cut")) scene.cell(toVec2(now.arguments<clipping::ArcCut>().pixel), Role::Chosen);
}

Algorithm describe(const std::string& shape, int order, const Parameter& size, const std::string& huge) {
    Algorithm algorithm;
    algorithm.id = "clip." + shape;
    algorithm.family = "clip";
    algorithm.job = "clip-" + shape;
    algorithm.order = order;
    algorithm.parameters = {{"center", Parameter::Kind::Point, "0,0"},
                            size.around("center"),
                            {"window", Parameter::Kind::Window, "-6,-4,14,8"}};
    algorithm.examples = {{"arcs", "window=-6,-4,14,8"},
                          {"four-corners", "window=-9,-6,9,8"},
                          {"huge", huge},
                          {"within", "window=-3,-3,3,3"},
                          {"apart", "window=16,0,22,6"}};
    algorithm.run = [](const Input& in, auto& t) {
        clipArcs(in.point("center"), radiiOf(in), arcsOf(in), pixelWindowOf(in), t);
    };
    algorithm.marks = marks;
    return algorithm;
}

const Registration circle(describe("circle", 507, {"radius", Parameter::Kind::Radius, "10"},
                                   "radius=200 window=110,130,150,165"));
const Registration ellipse(describe("ellipse", 508, {"radii", Parameter::Kind::Radii, "12,7"},
                                    "radii=300,100 window=200,50,250,85"));

}  // namespace
}  // namespace pixelstep
