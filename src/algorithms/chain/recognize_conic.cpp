#include "algorithms/chain/recognize_conic.hpp"

#include "algorithms/chain/family.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep::chain {
namespace {

void marks(const Moment& now, Scene& scene) {
    if (!now["center"].empty()) {
        const Vec2 center = now["center"].point();
        const Vec2 radii = now["radii"].point();
        scene.outline(cornersOf(Rect::around(center - radii, center + radii)), Role::Frame).dashed();
        scene.dot(center, Role::Frame).label("{center}");
        if (!now.is("box")) scene.ellipse(center, radii, Role::Probe);
    }
    std::optional<std::size_t> current;
    if (!now["_index"].empty()) current = now["_index"].integer();
    markChain(now.input(), current, scene);
    if (now.is("compare.off")) scene.cell(toVec2(now.arguments<Compared>().pixel), Role::Rejected);
    if (now.is("closed.not")) scene.cell(toVec2(now.arguments<ChainEnds>().end), Role::Rejected);
    if (!now.is("verdict")) return;
    const auto verdict = now.arguments<ConicVerdict>();
    if (!verdict.isWhole) scene.cell(toVec2(verdict.unvisited), Role::Rejected);
}

std::string chainOfConic(Point size) {
    return textOf(conicIn(PixelBox::around({0, 0}, size), size.x == size.y).contour().codes);
}

Algorithm describe() {
    Algorithm algorithm =
        chainAlgorithm("chain.recognize-conic", 1504, chainOfConic({12, 12}),
                       [](const Input& in, auto& t) { recognizeConic(in.point("from"), codesOf(in), t); });
    algorithm.examples = {{"circle", "codes=" + chainOfConic({12, 12})},
                          {"ellipse", "codes=" + chainOfConic({17, 10})},
                          {"octagon", "codes=555 6666666 777 0000000 111 2222222 333 4444444"},
                          {"open", "codes=4454556566"}};
    algorithm.marks = marks;
    algorithm.terms = [](const Moment& now, Terms& terms) {
        terms.set("radiusX", now["radii"].point().x);
        terms.set("radiusY", now["radii"].point().y);
    };
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::chain
