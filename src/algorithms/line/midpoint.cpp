#include "algorithms/line/midpoint.hpp"

#include "algorithms/line/family.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

LineDecision decisionAt(const Moment& now) {
    const std::int64_t d = now.previous("d").integer();
    return {d, d < 0};
}

Algorithm describe() {
    const auto run = [](const Input& in, auto& t) { midpointLine(frameFor(in, t.visibleArea(), Tie::Stay), t); };

    Algorithm algorithm = lineAlgorithm("line.midpoint", 102, run);
    algorithm.mistakes.push_back({"initial-value", run});
    algorithm.marks = [](const Moment& now, Scene& scene) { markDecision(now, decisionAt(now), scene); };
    algorithm.terms = [](const Moment& now, Terms& terms) { addDecisionTerms(now, decisionAt(now), terms); };
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep
