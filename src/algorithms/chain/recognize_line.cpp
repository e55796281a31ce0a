#include "algorithms/chain/recognize_line.hpp"

#include "algorithms/chain/family.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep::chain {
namespace {

void marks(const Moment& now, Scene& scene) {
    const Codes& codes = codesOf(now.input());
    const Octant octant = octantOf(codes);
    const Vec2 start = now.input().vec2("from");
    const double b = now["b"].number();
    // The band's edges run through the centres of the pixels that lean on them.
    for (const double r : {now["mu"].number(), now["mu"].number() + b - 1}) {
        const auto at = [&](double x) { return start + octant.offsetOf(x, (now["a"].number() * x - r) / b); };
        scene.line(at(0), at(b), Role::Probe).dashed();
    }

    std::optional<std::size_t> current;
    if (!now["_index"].empty()) current = now["_index"].integer();
    markChain(now.input(), current, scene);
    if (now.is("inside", "tilt", "reject")) {
        const Point pixel = pixelsOf(now.input().point("from"), codes)[*current + 1];
        scene.cell(toVec2(pixel), now.is("reject") ? Role::Rejected : Role::Active);
    }
    if (now.is("tilt")) {
        const Vec2 pivot = toVec2(now.arguments<BandTest>().pivot);
        scene.dot(start + octant.offsetOf(pivot.x, pivot.y), Role::Probe);
    }
}

Algorithm describe() {
    Algorithm algorithm = chainAlgorithm("chain.recognize-line", 1503, "010010100101", [](const Input& in, auto& t) {
        recognizeLine(in.point("from"), codesOf(in), t);
    });
    algorithm.examples = {{"straight", "codes=010010100101"},
                          {"uneven", "codes=0100100101010"},
                          {"steep", "codes=2322322232"},
                          {"three-codes", "codes=00101121"},
                          {"one-code", "codes=7"}};
    algorithm.marks = marks;
    algorithm.terms = [](const Moment& now, Terms& terms) {
        const Octant octant = octantOf(codesOf(now.input()));
        terms.set("axial", octant.axial);
        terms.set("diagonal", octant.diagonal);
        terms.set("bandTop", now["mu"].integer() + now["b"].integer() - 1);
    };
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::chain
