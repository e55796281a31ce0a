#include "algorithms/surface/coons.hpp"

#include "algorithms/surface/family.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep::space {
namespace {

void marks(const Moment& now, Scene& scene) {
    const Sketch canvas = markNet(now, scene, true);
    if (now.isLast()) return;
    const Borders borders(netOf(now.input()));
    const auto curve = bezierPoint<SilentTracer<Framebuffer>>;
    for (const auto* border : {&borders.front, &borders.back}) markCurve(canvas, *border, curve, Role::First);
    for (const auto* border : {&borders.left, &borders.right}) markCurve(canvas, *border, curve, Role::Second);
    if (now["u"].empty()) return;

    const double u = now["u"].number();
    const double v = now["v"].number();
    canvas.segment(curve(borders.front, u), curve(borders.back, u), Role::First).dashed();
    if (!now["B"].empty()) canvas.segment(curve(borders.left, v), curve(borders.right, v), Role::Second).dashed();
    if (now.is("corners")) {
        canvas.outline({borders.left.front(), borders.left.back(), borders.right.back(), borders.right.front()},
                       Role::Third);
    }
    for (const auto& [name, role] :
         {std::pair{"A", Role::First}, {"B", Role::Second}, {"C", Role::Third}, {"S", Role::Probe}}) {
        if (!now[name].empty()) canvas.dot(toVec3(now[name]), role).label(name);
    }
}

Algorithm describe() {
    Algorithm algorithm = surfaceAlgorithm("surface.coons", 1303, [](const Input& in, auto& t) {
        coonsPatch(Borders(netOf(in)), viewOf(in), patchStyleOf(in), t);
    });
    algorithm.features.add(ListsFragments{[](const Input& in, Point pixel) {
        return patchFragments(in, pixel,
                              [&](PatchStyle style, auto& t) { coonsPatch(Borders(netOf(in)), viewOf(in), style, t); });
    }});
    algorithm.marks = marks;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::space
