#include "algorithms/shade/flat.hpp"

#include "algorithms/shade/family.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep::space {
namespace {

Algorithm describe() {
    return shadingAlgorithm("shade.flat", 1101,
                            [](const Input& in, auto& t) { flatShade(stageOf(in), lightingOf(in), t); });
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::space
