// The descriptions of the two curves that are drawn through their implicit form.

#include "algorithms/curve/cubic_family.hpp"
#include "algorithms/curve/implicit_bspline.hpp"
#include "algorithms/curve/spline_family.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

void markDecision(const Moment& now, Scene& scene) {
    if (now.isLast()) return;
    for (std::size_t i = 0; i < now.rowCount("cuts"); ++i)
        scene.dot(now.row<curve::CutRow>("cuts", i).point, Role::Frame).linkedTo("cuts", i);
    if (!now["piece"].empty()) {
        scene.highlight("cuts", now["piece"].integer() - 1, Role::Frame);
        scene.highlight("cuts", now["piece"].integer(), Role::Frame);
    }
    if (!now.is("sign", "solve")) return;
    const Vec2 middle = now.arguments<curve::MidpointTest>().middle;
    scene.cell({std::floor(middle.x), std::floor(middle.y)}, Role::Candidate);
    scene.cell({std::ceil(middle.x), std::ceil(middle.y)}, Role::Candidate);
    scene.dot(middle, Role::Probe).label("M");
}

/// A curve is no longer than its control polygon.
void limitLength(const Input& input) {
    constexpr std::int64_t mostPixels = 4'000'000;
    const std::vector<Vec2> points = input.points("points");
    double total = 0;
    for (std::size_t i = 1; i < points.size(); ++i) total += axisDistance(points[i - 1], points[i]);
    if (total > mostPixels) limits::refuse("pixels", mostPixels);
}

Algorithm describeBezier() {
    Algorithm algorithm = wholeCubicAlgorithm("curve.implicit-bezier", 610, [](const Input& in, auto& t) {
        ImplicitCubicPen pen(t);
        pen.draw(PlaneCubic(in.points("points")));
        pen.finish();
    });
    algorithm.parameters.front() = algorithm.parameters.front().real();
    algorithm.tables = {{"cuts", {"t", "reason", "point"}}};
    algorithm.validate = [](const Input& in) {
        requireCubic(in);
        limitLength(in);
    };
    algorithm.marks = [](const Moment& now, Scene& scene) {
        markBezier(now.input(), scene);
        markDecision(now, scene);
    };
    return algorithm;
}

Algorithm describeBspline() {
    const auto run = [](const Input& in, auto& t) { implicitBspline(in.points("points"), knotsOf(in), t); };
    Algorithm algorithm = curveAlgorithm("curve.implicit-bspline", 611, run, "0,0 4,20 18,24 22,2 36,0 40,20");
    algorithm.parameters.push_back(Parameter("degree", Parameter::Kind::Number, "3").within(2, 3));
    algorithm.parameters.push_back(Parameter::choice("knots", {"uniform", "clamped"}));
    algorithm.examples = {{"uniform", "knots=uniform"},
                          {"clamped", "knots=clamped"},
                          {"quadratic", "degree=2"},
                          {"loop", "points=0,0 36,18 -6,18 30,0 40,10 knots=clamped"},
                          {"repeated", "points=0,0 6,4 16,20 16,20 16,20 26,4 32,0"}};
    algorithm.tables = {{"cuts", {"t", "reason", "point"}}};
    algorithm.validate = [](const Input& in) {
        knotsOf(in);
        limitLength(in);
    };
    algorithm.marks = [](const Moment& now, Scene& scene) {
        markSpline(now.input(), scene);
        std::vector<Vec2> bezier;
        for (std::size_t i = 0; i < now.rowCount("_bezier") && !now.isLast(); ++i)
            bezier.push_back(now.row<curve::BezierRow>("_bezier", i).point);
        scene.path(std::move(bezier), Role::Second);
        markDecision(now, scene);
    };
    return algorithm;
}

const Registration bezier(describeBezier());
const Registration spline(describeBspline());

}  // namespace
}  // namespace pixelstep
