#pragma once

#include "core/describing/algorithm.hpp"

namespace pixelstep {

/// Of an algorithm that stands for a source file, whose lines and tables are known only once it has run.
struct RunsSource {
    std::shared_ptr<const Trace> (*record)(const Input&);
    /// From 1, or 0 for a step that is on no line.
    int (*lineNumber)(const Trace&, std::size_t step);
    std::vector<TableLayout> (*tables)(const Moment&);
};

bool runsSource(const Algorithm& algorithm);
/// The line that a step is on: its label in the pseudocode, or its number in the source.
std::string lineAt(const Trace& trace, std::size_t step);
/// The algorithm's tables, or those of the source that are in scope.
std::vector<TableLayout> tablesAt(const Moment& now);

}  // namespace pixelstep
