#pragma once

#include "core/showing/scene.hpp"
#include "study/compare/comparison.hpp"

namespace pixelstep {

/// Marks for one side: "≠" on each differing pixel that it has written so far, a dashed outline on each that only
/// another side has written, and, once it has finished, its edges that another side lacks.
/// Where shades are compared, there are none until a difference is gone to.
Marks differenceMarks(const Comparison& comparison, std::size_t side);

/// All the sides in one picture: each has its own colour and its own part of every cell.
/// Nothing if there are too many pixels to draw so.
std::optional<Marks> overlaidMarks(const Comparison& comparison);

/// For a run with a classic mistake: where its finished result differs from the right one.
Marks mistakeMarks(const Trace& mistaken);

}  // namespace pixelstep
