#include "algorithms/fill/triangle.hpp"

#include "algorithms/fill/family.hpp"
#include "core/base/error.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

constexpr std::array edgeNames{"E1", "E2", "E3"};

void marks(const Moment& now, Scene& scene) {
    const std::vector<Vec2> corners = now.input().points("polygon");
    const Vec2 pixel{now["x"].number(), now["y"].number()};
    for (std::size_t i = 0; i < 3; ++i) {
        const Vec2 a = corners[(i + 1) % 3];
        const Vec2 b = corners[(i + 2) % 3];
        if (now.is("plot") || (now.is("test") && now[edgeNames[i]].integer() < 0))
            scene.area({a, b, pixel}, seriesRole(i));
        Mark& side = scene.segment(a, b, seriesRole(i));
        if (now.is("row", "test", "plot")) side.label("E{0} = {1}", {i + 1, now[edgeNames[i]]});
    }
    if (!now.is("row", "test", "plot")) return;
    scene.cell(pixel, now.is("test") ? Role::Rejected : Role::Chosen);
    scene.dot(pixel, Role::Probe);
}

void addTerms(const Moment& now, Terms& terms) {
    const double area = std::max(1.0, now["area"].number());
    terms.set("weights", Triple{now["E1"].number() / area, now["E2"].number() / area, now["E3"].number() / area});
    terms.set("written", now.trace().pixels.pixelsWritten());
}

void requireTriangle(const Input& input) {
    const std::size_t count = input.setting("polygon").ringEnds.back();
    if (count != 3) throw InputError("not-a-triangle", {std::to_string(count)}).at("polygon");
    limitBounds(input, limits::pixelsWritten);
}

Algorithm describe() {
    Algorithm algorithm = fillAlgorithm("fill.triangle", 305, [](const Input& in, auto& t) {
        triangleFill(in.rings<std::int64_t>("polygon").front(), paintOf(in), t);
    });
    algorithm.parameters.front().defaultText = "1,1 11,3 5,9";
    algorithm.examples = {{"triangle", "polygon=1,1 11,3 5,9"},
                          {"ties", "polygon=1,1 9,1 1,9"},
                          {"neighbour", "polygon=9,1 1,9 9,9"},
                          {"sliver", "polygon=0,0 12,7 12,8"},
                          {"no-area", "polygon=1,1 4,3 7,5"}};
    addPaintParameters(algorithm);
    algorithm.validate = requireTriangle;
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep
