#include "algorithms/line/dda.hpp"

#include "algorithms/line/family.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

Algorithm describe() {
    const auto run = [](const Input& in, auto& t) { ddaLine(frameFor(in, t.visibleArea()), t); };
    const auto truncating = [](const Input& in, auto& t) { ddaLine(frameFor(in), t, Truncate{}); };

    Algorithm algorithm = lineAlgorithm("line.dda", 101, run);
    algorithm.mistakes.push_back({"truncate", truncating});
    algorithm.examples.push_back({"drift", "from=0,0 to=14,3"});
    algorithm.marks = markRounding;
    algorithm.terms = addRoundingTerms;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep
