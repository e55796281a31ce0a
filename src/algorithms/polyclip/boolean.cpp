#include "algorithms/polyclip/boolean.hpp"

#include "algorithms/polyclip/family.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

SetOperation operationOf(const Input& input) {
    if (input.choice("op") == "union") return SetOperation::Union;
    return input.choice("op") == "difference" ? SetOperation::Difference : SetOperation::Intersection;
}

Algorithm describe() {
    Algorithm algorithm = polygonClipAlgorithm("polyclip.boolean", 552, [](const Input& in, auto& t) {
        keepPolygons(polygonBoolean(in.rings<double>("polygon"), windowOf(in), operationOf(in), t), t.result());
    });
    algorithm.parameters.push_back(Parameter::choice("op", {"intersection", "union", "difference"}));
    algorithm.examples.insert(algorithm.examples.begin() + 1,
                              {{"union", "op=union"},
                               {"difference", "op=difference"},
                               {"touching", "polygon=0,0 10,0 10,10 0,10 clipper=5,0 10,5 5,10 0,5 op=difference"},
                               {"bow-tie", "polygon=-2,1 13,9 12,1 -1,8"}});
    algorithm.validate = limitOverlay;
    algorithm.marks = markOverlay;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep
