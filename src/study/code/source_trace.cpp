#include "study/code/source_trace.hpp"

#include "core/describing/runs_source.hpp"

namespace pixelstep {

const SourceTrace* SourceTrace::of(const Trace& trace) {
    return runsSource(trace.input.algorithm()) ? static_cast<const SourceTrace*>(&trace) : nullptr;
}

std::size_t SourceTrace::nextShallowerThan(std::size_t step, std::uint32_t depth) const {
    // From before the first statement, any step is one into the program.
    if (step == 0) return 1;
    while (step < lastStep() && depthAt(++step) >= depth) {
    }
    return step;
}

std::vector<std::uint32_t> SourceTrace::stackAt(std::size_t step) const {
    std::vector<std::uint32_t> stack;
    for (std::uint32_t call = places[step].call; call != 0; call = calls[call].caller) stack.push_back(call);
    return stack;
}

Row SourceTrace::argumentsAt(std::size_t step) const {
    for (ChangeId next = changesBegin(step); next < steps[step].changesEnd;) {
        const ChangeId id = next;
        if (changes.read(next).kind == Change::Kind::Arguments) return changes.values(id);
    }
    return {};
}

std::vector<SourceTrace::Sample> SourceTrace::historyOf(std::string_view variable) const {
    const std::optional<std::uint32_t> wanted = variables.find(variable);
    std::vector<Sample> history;
    ChangeId next = ChangeLog::begin();
    for (std::size_t step = 0; wanted && step < steps.size(); ++step) {
        while (next < steps[step].changesEnd) {
            const ChangeId id = next;
            const Change change = changes.read(next);
            if (change.kind != Change::Kind::Variable || change.target != *wanted) continue;
            const Value value = changes.value(id);
            // Coming back into scope after a call is no change.
            const bool isNew = history.empty() || history.back().value != value.number();
            if (value.isNumber() && std::isfinite(value.number()) && isNew) history.push_back({step, value.number()});
        }
    }
    return history;
}

std::string textIn(const Value& value) {
    return std::string(TextPool::textOf(value).value_or(""));
}

}  // namespace pixelstep
