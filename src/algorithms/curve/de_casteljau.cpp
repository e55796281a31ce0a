#include "algorithms/curve/de_casteljau.hpp"

#include "algorithms/curve/family.hpp"
#include "algorithms/figures/function_plot.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

constexpr std::size_t mostPoints = 500;

Pyramid pyramidAt(const Moment& now) {
    const std::vector<Vec2> control = now.input().points("points");
    Pyramid pyramid{control};
    deCasteljau(control, now["u"].number(), [&](std::size_t r, std::size_t i, double /*u*/, Vec2 point) {
        addIfReached(now, r, i, point, pyramid);
    });
    return pyramid;
}

std::vector<double> bernsteinValues(std::size_t count, double u) {
    std::vector<double> values(count);
    values[0] = 1;
    for (std::size_t degree = 1; degree < count; ++degree) {
        for (std::size_t i = degree; i > 0; --i) values[i] = (1 - u) * values[i] + u * values[i - 1];
        values[0] *= 1 - u;
    }
    return values;
}

void marks(const Moment& now, Scene& scene) {
    const auto shape = [](const std::vector<Vec2>& control) {
        return sampled([&](double u) { return bezierPoint(control, u); });
    };
    markCurve(now.input(), shape, scene);
    const Pyramid pyramid = pyramidAt(now);
    markPyramid(now, pyramid, scene);
    drawFunctionPlot({.title = "@figure.basis",
                      .valuesAt = [&](double u) { return bernsteinValues(pyramid.front().size(), u); },
                      .marker = now["u"].number(),
                      .ticks = {0, 0.5, 1},
                      .emphasised = nudgedPoint(now.input())},
                     scene);
}

Algorithm describe() {
    const auto run = [](const Input& in, auto& t) { bezierCurve(in.points("points"), in.number("t"), t); };
    Algorithm algorithm = curveAlgorithm("curve.de-casteljau", 600, run, "0,0 5,20 25,20 30,0");
    algorithm.parameters.push_back(shownParameter());
    algorithm.parameters.push_back(nudgeParameter());
    algorithm.examples = {{"cubic", "points=0,0 5,20 25,20 30,0"},
                          {"quadratic", "points=0,0 10,20 24,4"},
                          {"nudge", "points=0,0 5,14 12,2 18,16 25,2 31,16 38,2 44,14 nudge=2 t=0.8"},
                          {"loop", "points=0,0 40,20 -10,20 30,0"},
                          {"cusp", "points=0,0 24,20 0,20 24,0 t=0.5"},
                          {"repeated", "points=400,500 400,500 10,500 50,10"},
                          {"point", "points=3,3 3,3 3,3"}};
    algorithm.validate = [](const Input& in) {
        if (in.setting("points").ringEnds.back() > mostPoints) limits::refuse("control-points", mostPoints);
    };
    algorithm.marks = marks;
    algorithm.terms = [](const Moment& now, Terms& terms) {
        addCurveTerms(now, terms);
        if (now.is("mix")) addMixTerms(now, pyramidAt(now), terms);
    };
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep
