#include "algorithms/line/grey.hpp"

#include "algorithms/aa/family.hpp"
#include "algorithms/line/mistakes.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

Algorithm describe() {
    Algorithm algorithm = shadedLineAlgorithm("line.grey", 113, [](const Input& in, auto& t) {
        greyLine(frameFor(in, t.visibleArea()), in.integer("levels"), t);
    });
    algorithm.family = "line";
    algorithm.parameters.push_back(Parameter("levels", Parameter::Kind::Number, "5").within(2, 256));
    algorithm.examples.insert(algorithm.examples.begin() + 1, {"two-levels", "from=0,0 to=10,3 levels=2"});
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep
