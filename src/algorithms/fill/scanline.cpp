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
    scene.horizontal(y, Role::Probe).dashed();
    if (now.is("intersect")) {
        const auto edge = now.arguments<fills::OnEdge>();
        scene.segment(toVec2(edge.from), toVec2(edge.to), Role::Chosen);
    } else if (now.is("vertex")) {
        const auto vertex = now.arguments<fills::OnVertex>();
        scene.dot(toVec2(vertex.at), Role::Chosen).label("×{0}", {vertex.times});
    }
    for (std::size_t i = 0; i < std::min(now.rowCount("crossings"), mostMarked); ++i) {
        const auto row = now.row<fills::CrossingRow>("crossings", i);
        Mark& dot = scene.dot({Value(row.x).number(), y}, Role::Probe).linkedTo("crossings", i);
        if (!row.isVertex) dot.label("{0}", {row.x});
    }
    if (!now.is("fill")) return;
    const auto pair = now.arguments<fills::Pair>();
    scene.highlight("crossings", pair.leftPlace - 1);
    scene.highlight("crossings", pair.rightPlace - 1);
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
        terms.set("crossings", now.rowCount("crossings"));
        if (now.is("vertex")) terms.set("count", Word{counts[now.arguments<fills::OnVertex>().times]});
    };
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep
