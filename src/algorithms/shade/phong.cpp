#include "algorithms/shade/phong.hpp"

#include "algorithms/shade/family.hpp"
#include "algorithms/space/flattened.hpp"
#include "core/describing/registry.hpp"
#include "core/showing/opens_files.hpp"

namespace pixelstep::space {
namespace {

Algorithm describe() {
    Algorithm algorithm = shadingAlgorithm("shade.phong", 1103, flattened([](const Input& in, auto& t) {
                                               phongShade(stageOf(in), lightingOf(in), correctsPerspective(in), t);
                                           }));
    offerScreenInterpolation(algorithm);
    algorithm.features.add(OpensFiles{"mesh", {"size=256x256"}});
    algorithm.marks = [](const Moment& now, Scene& scene) {
        markShading(now, scene);
        if (now.is("span", "normal")) markSpanEnds(now, "Na", "Nb", scene);
    };
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::space
