#include "algorithms/line/bresenham.hpp"

#include "algorithms/line/family.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

bool usesErrorTerm(const Input& input) {
    return input.choice("form") == "e";
}

/// The textbooks that use p step on a tie, and those that use e stay.
Tie tieOf(const Input& input) {
    const std::string& tie = input.choice("tie");
    return tie == "stay" || (tie == "auto" && usesErrorTerm(input)) ? Tie::Stay : Tie::Step;
}

LineDecision decisionAt(const Moment& now) {
    const std::int64_t tested =
        usesErrorTerm(now.input()) ? now.previous("e").integer() + now["slope"].integer() : now.previous("p").integer();
    return {tested, tested > 0 || (tested == 0 && tieOf(now.input()) == Tie::Step)};
}

void addTerms(const Moment& now, Terms& terms) {
    addDecisionTerms(now, decisionAt(now), terms);
    const bool stepsOnTie = tieOf(now.input()) == Tie::Step;
    terms.set("staysIf", Tag{stepsOnTie ? "<" : "≤"});
    terms.set("climbsIf", Tag{stepsOnTie ? "≥" : ">"});
    terms.set("firstValue", Word{"firstValue"});
}

Algorithm describe() {
    const auto run = [](const Input& in, auto& t) {
        const Tie tie = tieOf(in);
        const LineFrame line = frameFor(in, t.visibleArea(), tie);
        if (usesErrorTerm(in)) {
            bresenhamErrorLine(line, tie, t);
        } else {
            bresenhamLine(line, tie, t);
        }
    };

    Algorithm algorithm = lineAlgorithm("line.bresenham", 103, run);
    algorithm.parameters.push_back(Parameter::choice("form", {"p", "e"}));
    algorithm.parameters.push_back(Parameter::choice("tie", {"auto", "step", "stay"}));
    algorithm.examples.insert(algorithm.examples.begin(), {"textbook", "from=20,10 to=30,18"});
    algorithm.examples.insert(algorithm.examples.begin() + 3, {"error-term", "from=0,0 to=8,4 form=e"});
    algorithm.mistakes.push_back({"initial-value", run});
    algorithm.marks = [](const Moment& now, Scene& scene) { markDecision(now, decisionAt(now), scene); };
    algorithm.terms = addTerms;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep
