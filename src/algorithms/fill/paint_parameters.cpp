#include "algorithms/fill/paint_parameters.hpp"

namespace pixelstep {
namespace {

struct Pattern {
    const char* name;
    std::uint64_t tile;
};

constexpr std::array patterns{Pattern{"solid", Paint::solid}, Pattern{"checker", 0xcccc3333cccc3333},
                              Pattern{"stripes", 0x99cc663399cc6633}, Pattern{"bricks", 0x101010ff010101ff}};

}  // namespace

void addPaintParameters(Algorithm& algorithm) {
    std::vector<std::string> names;
    for (const Pattern& pattern : patterns) names.emplace_back(pattern.name);
    algorithm.parameters.push_back(Parameter::asset("color", "color", "#6AA5EE"));
    algorithm.parameters.push_back(Parameter::choice("pattern", std::move(names)));
    algorithm.examples.push_back({"pattern", algorithm.examples.front().values + " pattern=checker"});
}

Paint paintOf(const Input& input) {
    Paint paint;
    if (const Color color = input.asset<Color>("color"); color != defaultPen) paint.color = color;
    for (const Pattern& pattern : patterns) {
        if (input.choice("pattern") == pattern.name) paint.tile = pattern.tile;
    }
    return paint;
}

}  // namespace pixelstep
