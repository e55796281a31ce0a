#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "core/tracing/trace.hpp"

namespace pixelstep {

/// Where a run should stop. docs/comparing.md says what a condition can use.
struct Breakpoints {
    std::set<std::string> lines;  ///< Labels of pseudocode lines.
    std::vector<Point> pixels;
    std::string condition;

    void toggleLine(const std::string& label);
    void togglePixel(Point pixel);
    bool empty() const { return lines.empty() && pixels.empty() && condition.empty(); }

    /// The steps that hit any of them, ascending. Throws an `InputError` if the condition cannot be read.
    std::vector<std::size_t> hitsIn(const Trace& trace) const;

    friend bool operator==(const Breakpoints&, const Breakpoints&) = default;
};

/// The nearest hit after a step, or before it.
std::optional<std::size_t> nextHit(const std::vector<std::size_t>& hits, std::size_t step, bool forwards);

}  // namespace pixelstep
