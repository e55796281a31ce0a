#include "algorithms/line/equation.hpp"

#include "algorithms/line/family.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

Algorithm describe() {
    const auto run = [](const Input& in, auto& t) { equationLine(frameFor(in, t.visibleArea()), t); };
    const auto truncating = [](const Input& in, auto& t) { equationLine(frameFor(in), t, Truncate{}); };

    Algorithm algorithm = lineAlgorithm("line.equation", 100, run);
    algorithm.mistakes.push_back({"truncate", truncating});

    algorithm.marks = markRounding;
    algorithm.terms = addRoundingTerms;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep
