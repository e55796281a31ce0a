#include "study/check/exercise.hpp"

#include "core/base/strings.hpp"
#include "study/check/cases/cases.hpp"

namespace pixelstep {
namespace {

/// Curves share their parameters and not their results, and one algorithm does all the transforms.
std::string jobOf(const Input& input) {
    const Algorithm& algorithm = input.algorithm();
    if (algorithm.id == "transform.affine") return input.choice("first");
    if (algorithm.id == "curve.de-casteljau") return "bezier";
    if (algorithm.id == "curve.bspline") return "bspline";
    const bool lacksWindow = algorithm.job.starts_with("clip") && !input.has("window");
    const bool isOther = algorithm.id == "polyclip.boolean" || algorithm.output != Algorithm::Output::Pixels;
    return lacksWindow || isOther ? "" : algorithm.job;
}

}  // namespace

std::string Exercise::lineFor(const Case& numbers) const {
    if (line != nullptr) return line(numbers);
    return (fewestPoints > 0 ? std::to_string(pointCount(numbers)) + " " : "") + spelt(numbers, 0, numbers.size());
}

const Group* Exercise::groupNamed(std::string_view name) const {
    const auto found =
        std::find_if(groups.begin(), groups.end(), [&](const Group& group) { return group.name == name; });
    return found == groups.end() ? nullptr : &*found;
}

const std::vector<Exercise>& allExercises() {
    static const std::vector<Exercise> exercises{lineExercise(),        circleExercise(), ellipseExercise(),
                                                 fillExercise(),        seedExercise(),   clipLineExercise(),
                                                 clipPolygonExercise(), bezierExercise(), bsplineExercise(),
                                                 translateExercise(),   rotateExercise(), scaleExercise()};
    return exercises;
}

const Exercise* exerciseFor(const Input& input) {
    const std::string job = jobOf(input);
    for (const Exercise& exercise : allExercises()) {
        if (exercise.job == job) return &exercise;
    }
    return nullptr;
}

}  // namespace pixelstep
