#include "core/describing/runs_source.hpp"

namespace pixelstep {

bool runsSource(const Algorithm& algorithm) {
    return algorithm.features.find<RunsSource>() != nullptr;
}

std::string lineAt(const Trace& trace, std::size_t step) {
    const auto* source = trace.input.algorithm().features.find<RunsSource>();
    return source != nullptr ? std::to_string(source->lineNumber(trace, step)) : std::string(lineOf(trace.label(step)));
}

std::vector<TableLayout> tablesAt(const Moment& now) {
    const Algorithm& algorithm = now.input().algorithm();
    const auto* source = algorithm.features.find<RunsSource>();
    return source != nullptr ? source->tables(now) : algorithm.tables;
}

}  // namespace pixelstep
