#include "algorithms/implicit/contour.hpp"

#include "algorithms/figures/rounded.hpp"
#include "algorithms/implicit/family.hpp"
#include "core/base/error.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

Point cellsOf(const Input& input) {
    const Vec2 count = 1 / input.number("cell") * input.window("window").size();
    return {std::max<std::int64_t>(1, roundToInt(count.x)), std::max<std::int64_t>(1, roundToInt(count.y))};
}

void markSamples(const Moment& now, Scene& scene) {
    constexpr std::int64_t mostMarked = 1200;
    const Rect window = now.input().window("window");
    const Point cells = cellsOf(now.input());
    if (cells.x * cells.y > mostMarked) return;
    const double level = now["level"].empty() ? now.input().number("levels") : now["level"].number();
    const Vec2 side{window.size().x / toVec2(cells).x, window.size().y / toVec2(cells).y};
    for (std::int64_t j = 0; j <= cells.y; ++j) {
        for (std::int64_t i = 0; i <= cells.x; ++i) {
            const Vec2 node = window.low() + Vec2{static_cast<double>(i) * side.x, static_cast<double>(j) * side.y};
            scene.dot(node, formulaOf(now.input())(node) >= level ? Role::Second : Role::Guide);
        }
    }
}

void marks(const Moment& now, Scene& scene) {
    constexpr std::size_t mostMarked = 20'000;
    scene.outline(cornersOf(now.input().window("window")), Role::Frame);
    const auto drawn = static_cast<std::size_t>(now["pieces"].integer());
    for (std::size_t i = drawn - std::min(drawn, mostMarked); i < drawn; ++i) {
        const Segment& piece = (*now.trace().result.segments)[i];
        scene.segment(piece.from, piece.to, Role::Active);
    }
    if (now.isLast()) return;
    markSamples(now, scene);
    if (now.is("sample")) return;

    const std::vector<Vec2> corners = cornersOf(Rect::around(now["_low"].point(), now["_high"].point()));
    scene.area(corners, Role::Chosen);
    scene.outline(corners, Role::Candidate);
    for (const Vec2 corner : corners) {
        const double value = formulaOf(now.input())(corner);
        if (std::abs(value) < 1e15)
            scene.dot(corner, value >= now["level"].number() ? Role::Second : Role::Guide)
                .label("{0}", {rounded(value, 2)});
    }
}

void validate(const Input& input) {
    constexpr std::int64_t mostCells = 4'000'000;
    const Vec2 size = input.window("window").size();
    if (size.x == 0 || size.y == 0) throw InputError("window-without-area").at("window");
    const Vec2 cells = toVec2(cellsOf(input));
    if (cells.x * cells.y * static_cast<double>(input.setting("levels").numbers.size()) > mostCells)
        limits::refuse("cells", mostCells);
}

Algorithm describe() {
    constexpr const char* hills = "9*exp(-((x+4)^2 + y^2)/18) + 7*exp(-((x-5)^2 + (y-2)^2)/12)";
    Algorithm algorithm;
    algorithm.id = "curve.contour";
    algorithm.family = "implicit";
    algorithm.job = "contour";
    algorithm.order = 654;
    algorithm.canvas = Algorithm::Canvas::Plane;
    algorithm.parameters = {Parameter::asset("formula", "formula", hills),
                            Parameter("levels", Parameter::Kind::Numbers, "2 5").real().atLeast(1),
                            Parameter("window", Parameter::Kind::Window, "-12,-8,12,8").real(),
                            Parameter("cell", Parameter::Kind::Number, "2").real().within(0.001, limits::coordinate)};
    algorithm.examples = {{"hills", "levels=2 5"},
                          {"saddle", "formula=(x - 1)*(y - 1) levels=-0.5 0.5 window=-6,-4,8,6"},
                          {"fine", "levels=0.5 1 2 3 4 5 6 7 8 cell=0.5"},
                          {"on-samples", "formula=abs(x) + abs(y) levels=0 4"},
                          {"undefined", "formula=sqrt(50 - x^2 - y^2) levels=3 6"}};
    algorithm.run = [](const Input& in, auto& t) {
        t.result().segments =
            marchingSquares(formulaOf(in), in.window("window"), cellsOf(in), in.setting("levels").numbers, t);
    };
    algorithm.validate = validate;
    algorithm.marks = marks;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep
