#include "support/cpp_run.hpp"

#include <algorithm>

#include "text/texts.hpp"

namespace pixelstep::test {

CppRun::CppRun(const std::string& text, const Setup& setup) : stage(log, setup.typed, setup.events) {
    const auto neighbour = [&](const std::string& name) {
        return setup.neighbours.contains(name) ? std::optional(setup.neighbours.at(name)) : std::nullopt;
    };
    try {
        ending = code::parse({setup.name, text, neighbour})->run({setup.driver}, stage, setup.watcher);
    } catch (const code::Problem& problem) {
        ending.problem = problem;
    }
}

std::string CppRun::problem() const {
    return ending.problem ? ending.problem->key + ":" + std::to_string(ending.problem->line) : "";
}

std::string CppRun::said() const {
    return ending.problem ? Texts(Language::English)("problem." + ending.problem->key, ending.problem->arguments)
                          : stage.console.printed();
}

std::string CppRun::pixels() const {
    std::vector<Point> points = log.finalPixels();
    std::sort(points.begin(), points.end(), [](Point a, Point b) { return std::pair(a.x, a.y) < std::pair(b.x, b.y); });
    std::string text;
    for (const Point point : points)
        text += (text.empty() ? "" : " ") + std::to_string(point.x) + "," + std::to_string(point.y);
    return text;
}

}  // namespace pixelstep::test
