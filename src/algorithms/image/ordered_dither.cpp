#include "algorithms/image/ordered_dither.hpp"

#include "algorithms/image/family.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep::image {
namespace {

std::int64_t sideOf(const Input& input) {
    return std::stoi(input.choice("matrix"));
}

bool usesEntry(const Moment& now, std::int64_t row, std::int64_t column) {
    if (!now.is("white", "black")) return false;
    const auto compared = now.arguments<bayer::Compared>();
    return compared.row == row && compared.column == column;
}

void marks(const Moment& now, Scene& scene) {
    markReplacement(now, scene);
    const std::int64_t n = sideOf(now.input());
    const auto side = static_cast<double>(n);
    Marks& figure = scene.figure("@figure.matrix", {-0.25 * side - 0.5, 0.4 - side, 1.25 * side - 0.5, 0.6},
                                 std::max(side, 3.0) + 0.5);
    for (std::int64_t row = 0; row < n; ++row) {
        for (std::int64_t column = 0; column < n; ++column) {
            const Point place{column, -row};
            const std::vector<Vec2> border = borderOf(PixelBox::around(place, place));
            if (usesEntry(now, row, column)) figure.area(border, Role::Chosen);
            figure.outline(border, Role::Guide);
            figure.text(toVec2(place), Role::Ideal, "{0}", {bayerEntry(row, column, n)});
        }
    }
}

void addTerms(const Moment& now, Terms& terms) {
    const std::int64_t n = sideOf(now.input());
    terms.set("n", n);
    terms.set("cells", n * n);
    terms.set("shades", n * n + 1);
    if (!now.is("white", "black")) return;
    const auto compared = now.arguments<bayer::Compared>();
    terms.set("M", bayerEntry(compared.row, compared.column, n));
}

Algorithm describe() {
    Algorithm algorithm = imageAlgorithm("image.ordered-dither", "dither", 1402, "ball:16",
                                         [](const Input& in, auto& t) { orderedDither(imageOf(in), sideOf(in), t); });
    algorithm.parameters.push_back(Parameter::choice("matrix", {"4", "1", "2", "8"}));
    algorithm.examples = {{"small", "image=ball:16"},
                          {"ball", "image=ball:128 matrix=8"},
                          {"ramp", "image=ramp:68x24"},
                          {"threshold", "image=ball:64 matrix=1"},
                          {"two-tone", "image=chequer:16"}};
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::image
