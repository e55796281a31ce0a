#include "algorithms/shade/gouraud.hpp"

#include "algorithms/shade/family.hpp"
#include "core/registry.hpp"

namespace pixelstep::space {
namespace {

Algorithm describe() {
    Algorithm algorithm = shadingAlgorithm("shade.gouraud", 1102, [](const Input& in, auto& t) {
        gouraudShade(stageOf(in), lightingOf(in), correctsPerspective(in), t);
    });
    offerScreenInterpolation(algorithm);
    algorithm.tables = {{"CORNERS", {"corner", "color"}}};
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::space
