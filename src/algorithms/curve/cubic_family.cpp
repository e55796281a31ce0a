#include "algorithms/curve/cubic_family.hpp"

#include "algorithms/curve/de_casteljau.hpp"
#include "core/base/error.hpp"

namespace pixelstep {

Algorithm wholeCubicAlgorithm(std::string id, int order, Runner run) {
    Algorithm algorithm = curveAlgorithm(std::move(id), order, run, "0,0 5,20 25,20 30,0");
    algorithm.parameters.front().unit = 1;
    algorithm.examples = {{"cubic", "points=0,0 5,20 25,20 30,0"},
                          {"quadratic", "points=0,0 10,20 24,4"},
                          {"loop", "points=0,0 40,20 -10,20 30,0"},
                          {"cusp", "points=0,0 24,20 0,20 24,0"},
                          {"repeated", "points=400,500 400,500 10,500 50,10"},
                          {"point", "points=3,3 3,3 3,3"}};
    algorithm.validate = requireCubic;
    return algorithm;
}

std::vector<Point> wholePointsOf(const Input& input) {
    return input.rings<std::int64_t>("points").front();
}

void requireCubic(const Input& input) {
    const std::size_t count = input.setting("points").ringEnds.back();
    if (count > 4) throw InputError("above-cubic", {std::to_string(count)}).at("points");
}

std::int64_t stepsOf(const Input& input) {
    constexpr std::int64_t mostSteps = 500'000;
    requireCubic(input);
    const bool isGenerous = input.has("steps") && input.choice("steps") == "control";
    const std::int64_t steps =
        stepCount(wholePointsOf(input), isGenerous ? StepRule::ControlPoints : StepRule::Derivative);
    if (steps > mostSteps) limits::refuse("curve-steps", mostSteps);
    return steps;
}

void markBezier(const Input& input, Scene& scene) {
    const auto shape = [](const std::vector<Vec2>& control) {
        return sampled([&](double u) { return bezierPoint(control, u); });
    };
    markCurve(input, shape, scene);
}

}  // namespace pixelstep
