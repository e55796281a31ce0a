// The descriptions of clipping a line to a circle and to an ellipse.

#include "algorithms/clip/round_window.hpp"

#include "algorithms/clip/family.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

/// The endless line, and the perpendicular from the centre to it.
void markDistance(const Moment& now, const Segment& line, Vec2 center, Marks& marks) {
    const Vec2 along = line.to - line.from;
    if (now["d"].empty() || along == Vec2{}) return;
    const Vec2 foot = line.at(dot(center - line.from, along) / dot(along, along));
    marks.line(line.from, line.to, Role::Guide);
    marks.segment(center, foot, Role::Probe).dashed().label("d = {d}");
}

/// The picture that the algorithm works on, in which the ellipse is round.
void drawStretched(const Moment& now, Vec2 center, Vec2 radii, Scene& scene) {
    const auto stretched = [&](Vec2 p) { return Vec2{(p.x - center.x) * radii.y, (p.y - center.y) * radii.x}; };
    const Segment line{stretched(now.input().vec2("from")), stretched(now.input().vec2("to"))};
    const double radius = radii.x * radii.y;
    Rect extent = Rect::around(line.from, line.to);
    extent.include(Rect{-radius, -radius, radius, radius});
    Marks& figure = scene.figure("@figure.stretched", extent.grown(0.1 * radius), 9);
    scene.figures.back().keepsAspect = true;
    figure.ellipse({}, {radius, radius}, Role::Frame);
    markDistance(now, line, {}, figure);
    figure.segment(line.from, line.to, Role::Ideal);
}

void marks(const Moment& now, Scene& scene) {
    const Input& input = now.input();
    const bool isCircle = input.has("radius");
    const Vec2 center = input.vec2("center");
    const Vec2 radii = isCircle ? Vec2{input.number("radius"), input.number("radius")} : input.vec2("radii");
    const Segment line = segmentOf(input);
    scene.extent.include(Rect::around(center - radii, center + radii));
    scene.ellipse(center, radii, Role::Frame);
    if (isCircle) {
        markDistance(now, line, center, scene);
    } else {
        drawStretched(now, center, radii, scene);
    }
    markLine(now, now.is("accept") ? acceptedPart(now) : line, scene);
    if (now.is("setup") && isCircle) {
        scene.arrow(center, line.from, Role::First).label("S");
        scene.arrow(line.from, line.to, Role::First).label("D");
    }
    if (now["t1"].empty()) return;
    scene.dot(line.at(now["t1"].number()), Role::Probe).label("t₁ = {t1}");
    scene.dot(line.at(now["t2"].number()), Role::Probe).label("t₂ = {t2}");
}

void addTerms(const Moment& now, Terms& terms) {
    if (now.input().has("radii")) {
        terms.set("xStretch", now.input().vec2("radii").y);
        terms.set("yStretch", now.input().vec2("radii").x);
    }
    if (!now.is("ends", "solve")) return;
    const auto [start, along, radius] = now.arguments<clipping::LineAndCircle>();
    terms.set("startDistance", length(start));
    terms.set("endDistance", length(start + along));
    terms.set("quadratic", dot(along, along));
    terms.set("linear", 2 * dot(start, along));
    terms.set("constant", dot(start, start) - radius * radius);
}

Algorithm describe(std::string id, int order, Runner run, const Parameter& size) {
    Algorithm algorithm = lineClipAlgorithm(std::move(id), order, run);
    algorithm.job = "clip-line-round";
    algorithm.features = {};
    algorithm.parameters = {Parameter("from", Parameter::Kind::Point, "-9,-1").real(),
                            Parameter("to", Parameter::Kind::Point, "9,6").real(),
                            Parameter("center", Parameter::Kind::Point, "0,0").real(), size.around("center")};
    algorithm.examples = {{"through", "from=-9,-1 to=9,6"}, {"inside", "from=-3,1 to=2,3"},
                          {"far", "from=-9,4 to=4,9"},      {"short", "from=8,2 to=12,4"},
                          {"tangent", "from=-6,5 to=7,5"},  {"point", "from=8,6 to=8,6"}};
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    return algorithm;
}

constexpr auto runCircle = [](const Input& in, auto& t) {
    keepVisiblePart(clipToCircle(segmentOf(in), in.vec2("center"), in.number("radius"), t), t.result());
};
constexpr auto runEllipse = [](const Input& in, auto& t) {
    keepVisiblePart(clipToEllipse(segmentOf(in), in.vec2("center"), in.vec2("radii"), t), t.result());
};

const Registration circle(describe("clip.circle-window", 505, runCircle,
                                   Parameter("radius", Parameter::Kind::Radius, "5").real()));
const Registration ellipse(
    describe("clip.ellipse-window", 506, runEllipse,
             Parameter("radii", Parameter::Kind::Radii, "8,5").real().within(0.001, limits::coordinate)));

}  // namespace
}  // namespace pixelstep
