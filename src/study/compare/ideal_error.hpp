#pragma once

#include <optional>

#include "core/tracing/trace.hpp"

namespace pixelstep {

struct ErrorSummary {
    double largest = 0;
    double mean = 0;
};

/// How far the pixels lie from the ideal shape. Nothing if there is no such shape, or measuring would be slow.
std::optional<ErrorSummary> errorAgainstIdeal(const Trace& trace, const std::vector<PixelRun>& finalRuns);

}  // namespace pixelstep
