#include "study/compare/varied_input.hpp"

#include "core/describing/algorithm.hpp"

namespace pixelstep {
namespace {

using Kind = Parameter::Kind;

bool isGeometry(const Parameter& parameter) {
    constexpr std::array kinds{Kind::Point,   Kind::Radius, Kind::Radii, Kind::Window,
                               Kind::Polygon, Kind::Points, Kind::Size};
    return std::find(kinds.begin(), kinds.end(), parameter.kind) != kinds.end();
}

}  // namespace

double sizeOf(const Input& input) {
    Rect points;
    double size = 0;
    for (const Parameter& parameter : input.algorithm().parameters) {
        const std::vector<double>& numbers = input.setting(parameter.name).numbers;
        if (!isGeometry(parameter) || numbers.empty()) continue;
        if (parameter.anchor.empty() && parameter.kind != Kind::Size) {
            for (std::size_t i = 0; i + 1 < numbers.size(); i += 2) points.include(Vec2{numbers[i], numbers[i + 1]});
        } else {
            size = std::max(size, (parameter.kind == Kind::Size ? 1 : 2) * std::max(numbers.front(), numbers.back()));
        }
    }
    return points.empty() ? size : std::max({size, points.size().x, points.size().y});
}

Input scaled(const Input& input, double factor) {
    std::vector<std::string> assignments;
    for (const Parameter& parameter : input.algorithm().parameters) {
        if (!isGeometry(parameter)) continue;
        Setting setting = input.setting(parameter.name);
        for (double& number : setting.numbers) number *= factor;
        assignments.push_back(parameter.name + "=" + parameter.format(setting));
    }
    return input.with(assignments);
}

Input withSlope(const Input& input, double slope) {
    const double run = 8 * std::ceil(std::max(sizeOf(input), 64.0) / 8);
    Setting to;
    to.numbers = {input.vec2("from").x + run, input.vec2("from").y + run * slope};
    return input.with({"to=" + input.algorithm().parameter("to")->format(to)});
}

}  // namespace pixelstep
