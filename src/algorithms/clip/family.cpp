#include "algorithms/clip/family.hpp"

namespace pixelstep {
namespace {

/// How much of the regions around the window is kept in view.
double marginAround(const Rect& window) {
    return std::max({window.size().x, window.size().y, 3.0}) * 0.4;
}

}  // namespace

Algorithm lineClipAlgorithm(std::string id, int order, Runner run) {
    Algorithm algorithm;
    algorithm.id = std::move(id);
    algorithm.family = "clip";
    algorithm.job = "clip-line";
    algorithm.order = order;
    algorithm.canvas = Algorithm::Canvas::Plane;
    algorithm.parameters = {Parameter("from", Parameter::Kind::Point, "-5,3").real(),
                            Parameter("to", Parameter::Kind::Point, "15,9").real(),
                            Parameter("window", Parameter::Kind::Window, "0,0,10,10").real()};
    algorithm.examples = {{"through", "from=-5,3 to=15,9"},
                          {"four-cuts", "from=-2,-4 to=12,14"},
                          {"inside", "from=2,3 to=8,7"},
                          {"one-side", "from=-4,12 to=7,13"},
                          {"near-miss", "from=-4,7 to=3,14"},
                          {"parallel", "from=4,-3 to=4,13"},
                          {"parallel-outside", "from=12,-2 to=12,8"},
                          {"corner", "from=-3,7 to=3,13"},
                          {"hairline", "from=1,1 to=-1,-1 window=1e-9,1e-9,3,3"},
                          {"point", "from=4,6 to=4,6"}};
    algorithm.run = run;
    return algorithm;
}

Segment segmentOf(const Input& input) {
    return {input.vec2("from"), input.vec2("to")};
}

void keepVisiblePart(const std::optional<Segment>& visible, Result& result) {
    result.segments.emplace();
    if (visible) result.segments->push_back(*visible);
}

Mark& markBorder(Border border, const Rect& window, Role role, Scene& scene) {
    const double at = positionOf(border, window);
    return isUpright(border) ? scene.vertical(at, role) : scene.horizontal(at, role);
}

void markWindow(const Rect& window, Scene& scene) {
    scene.extent.include(window.grown(marginAround(window)));
    scene.area(cornersOf(window), Role::Frame);
    for (const Border border : {LeftBorder, RightBorder, BottomBorder, TopBorder}) {
        markBorder(border, window, Role::Guide, scene).dashed();
    }
    scene.outline(cornersOf(window), Role::Frame);
}

void markOutcodes(const Rect& window, Scene& scene) {
    const Rect outer = window.grown(marginAround(window) * 0.7);
    for (const double y : {outer.ymin, window.center().y, outer.ymax}) {
        for (const double x : {outer.xmin, window.center().x, outer.xmax}) {
            scene.note({x, y}, Role::Frame, "{0}", {outcodeOf(Vec2{x, y}, window)});
        }
    }
}

void markLine(const Moment& now, const Segment& kept, Scene& scene) {
    const Segment line = segmentOf(now.input());
    const auto& result = now.trace().result.segments;
    if (now.isLast() && result && result->empty()) {
        scene.segment(line.from, line.to, Role::Rejected).dashed();
        return;
    }
    scene.segment(line.from, kept.from, Role::Rejected).dashed();
    scene.segment(kept.to, line.to, Role::Rejected).dashed();
    scene.segment(kept.from, kept.to, now.isLast() ? Role::Active : Role::Ideal);
}

}  // namespace pixelstep
