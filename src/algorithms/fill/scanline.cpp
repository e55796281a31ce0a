#include "algorithms/fill/scanline.hpp"

#include "algorithms/fill/family.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

void marks(const Moment& now, Scene& scene) {
    constexpr std::size_t mostMarked = 200;
    markPolygon(now, scene);
    if (now.is("range", "done")) return;
    const double y = now["y"].number();
    const Row arguments = now.arguments();
    scene.horizontal(y, Role::Probe).dashed();
    if (now.is("intersect")) scene.segment(arguments[2].point(), arguments[3].point(), Role::Chosen);
    if (now.is("vertex")) scene.dot(arguments[2].point(), Role::Chosen).label("×{0}", {arguments[1]});
    for (std::size_t i = 0; i < std::min(now.rowCount("crossings"), mostMarked); ++i) {
        const Row row = now.row("crossings", i);
        Mark& dot = scene.dot({row[1].number(), y}, Role::Probe).linkedTo("crossings", i);
        if (row[0].as<Tag>()->second != 0) dot.label("{0}", {row[1]});
    }
    if (!now.is("fill")) return;
    scene.highlight("crossings", arguments[3].integer() - 1);
    scene.highlight("crossings", arguments[4].integer() - 1);
}

void limitEdgeTests(const Input& input) {
    const auto edges = static_cast<std::int64_t>(input.setting("polygon").ringEnds.back());
    const std::int64_t rows = boundsOf(input.rings<std::int64_t>("polygon")).size().y;
    if (edges * rows > limits::crossings) limits::refuse("edge-tests", limits::crossings);
}

Algorithm describe() {
    Algorithm algorithm = fillAlgorithm("fill.scanline", 300, [](const Input& in, auto& t) {
        scanlineFill(in.rings<std::int64_t>("polygon"), fillRuleOf(in), paintOf(in), t);
    });
    addPaintParameters(algorithm);
    algorithm.tables = {{"crossings", {"source", "x"}}};
    algorithm.validate = limitEdgeTests;
    algorithm.marks = marks;
    algorithm.terms = [](const Moment& now, Terms& terms) {
        constexpr std::array counts{"count.none", "count.once", "count.twice"};
        terms.set("written", now.trace().pixels.pixelsWritten());
        terms.set("edges", now.input().setting("polygon").ringEnds.back());
        if (now.is("vertex")) terms.set("count", Word{counts[now.arguments()[1].integer()]});
    };
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep
