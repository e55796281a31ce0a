#include "algorithms/shade/gouraud.hpp"

#include "algorithms/shade/family.hpp"
#include "algorithms/space/sketch.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep::space {
namespace {

void marks(const Moment& now, Scene& scene) {
    markShading(now, scene);
    markSpanEnds(now, "Ia", "Ib", scene);
    if (now["_triangle"].empty()) return;

    const Stage stage = stageOf(now.input());
    const auto corners = stage.mesh.positionsOf(stage.mesh.triangles[now["_triangle"].integer()]);
    for (std::size_t i = 0; i < now.rowCount("CORNERS"); ++i)
        Sketch(scene, stage.view).dot(corners[i], Role::Active).label("I{0}", {i + 1}).linkedTo("CORNERS", i);
}

Algorithm describe() {
    Algorithm algorithm = shadingAlgorithm("shade.gouraud", 1102, [](const Input& in, auto& t) {
        gouraudShade(stageOf(in), lightingOf(in), correctsPerspective(in), t);
    });
    offerScreenInterpolation(algorithm);
    algorithm.tables = {{"CORNERS", {"corner", "color"}}};
    algorithm.marks = marks;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::space
