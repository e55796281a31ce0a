#include "algorithms/fill/aet.hpp"

#include "algorithms/fill/family.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

struct RemovesAfterFilling : AetUpkeep {
    static bool isFinished(const auto& edge, auto y) { return edge.ymax < y; }
};

struct NeverSorts : AetUpkeep {
    static bool needsSorting(const auto& /*active*/) { return false; }
};

template <class Upkeep>
Runner runWith() {
    return [](const Input& in, auto& t) {
        aetFill<Upkeep>(in.rings<std::int64_t>("polygon"), fillRuleOf(in), paintOf(in), t);
    };
}

/// More edges than this cannot be told apart on the canvas.
constexpr std::size_t mostMarkedEdges = 200;

void markNewEdges(const Moment& now, Scene& scene) {
    const std::size_t count = now.rowCount("NET");
    for (std::size_t i = 0; i < std::min(count, mostMarkedEdges); ++i) {
        const Segment side = sideNamed(now, now.row("NET", i)[1]);
        scene.segment(side.from, side.to, Role::Ideal).linkedTo("NET", i);
    }
    if (now.is("net.add", "net.horizontal")) {
        const Segment side = sideNamed(now, now.arguments()[0]);
        scene.segment(side.from, side.to, now.is("net.add") ? Role::Chosen : Role::Rejected);
    }
}

void markActiveEdges(const Moment& now, Scene& scene) {
    const double y = now["y"].number();
    scene.horizontal(y, Role::Probe).dashed();
    for (std::size_t i = 0; i < std::min(now.rowCount("AET"), mostMarkedEdges); ++i) {
        const Row row = now.row("AET", i);
        const Segment side = sideNamed(now, row[0]);
        const bool justMoved = now.is("insert", "sort") && now.isFresh("AET", i);
        scene.segment(side.from, side.to, justMoved ? Role::Chosen : Role::Active).linkedTo("AET", i);
        scene.dot({row[1].number(), y}, Role::Probe).label("{0}", {row[1]}).linkedTo("AET", i);
    }
}

void marks(const Moment& now, Scene& scene) {
    markPolygon(now, scene);
    markNewEdges(now, scene);
    if (now.is("net") || now.isLast()) return;
    markActiveEdges(now, scene);

    const Row arguments = now.arguments();
    if (now.is("remove")) {
        const Segment side = sideNamed(now, arguments[0]);
        scene.segment(side.from, side.to, Role::Rejected);
    } else if (now.is("insert")) {
        scene.highlight("NET", arguments[3].integer());
    } else if (now.is("fill.pass")) {
        scene.highlight("AET", arguments[1].integer());
    } else if (now.is("fill")) {
        scene.highlight("AET", arguments[0].integer());
        scene.highlight("AET", arguments[1].integer());
    }
}

void addTerms(const Moment& now, Terms& terms) {
    terms.set("active", now.rowCount("AET"));
    terms.set("written", now.trace().pixels.pixelsWritten());
    if (now.is("advance")) {
        // An upright edge would show nothing, so the example is the first that slopes.
        std::size_t sloping = 0;
        while (sloping + 1 < now.rowCount("AET") && now.row("AET", sloping)[2] == 0) ++sloping;
        const Row row = now.row("AET", sloping);
        terms.set("edge", row[0]);
        terms.set("x", row[1]);
        terms.set("dx", row[2]);
        terms.set("oldX", row[1].number() - row[2].number());
    } else if (now.label() == "fill") {
        const Row arguments = now.arguments();
        const std::int64_t count = arguments[3].integer() - arguments[2].integer() + 1;
        terms.set("leftEdge", now.row("AET", arguments[0].integer())[0]);
        terms.set("rightEdge", now.row("AET", arguments[1].integer())[0]);
        terms.set("pixels", Word{count <= 0 ? "pixels.none" : (count == 1 ? "pixels.one" : "pixels.many")});
        terms.set("range", Word{count <= 0 ? "range.none" : (count == 1 ? "range.one" : "range.many")});
    }
}

Algorithm describe() {
    Algorithm algorithm = fillAlgorithm("fill.aet", 301, runWith<AetUpkeep>());
    addPaintParameters(algorithm);
    algorithm.tables = {{"AET", {"edge", "x", "dx", "ymax", "direction"}}, {"NET", {"y", "edge", "x", "dx", "ymax"}}};
    algorithm.mistakes = {{"vertex-twice", runWith<RemovesAfterFilling>()}, {"no-sort", runWith<NeverSorts>()}};
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep
