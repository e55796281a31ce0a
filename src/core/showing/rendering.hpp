#pragma once

#include <string_view>
#include <vector>

#include "core/base/progress.hpp"

namespace pixelstep {

/// Of an algorithm: it renders a whole picture, as large as its parameter `size`, and calls `reportProgress` as it
/// goes. The window offers a choice of resolutions, and runs it in the background.
struct Rendering {};

/// Of a `Rendering`: it draws only the tracer's `rows()`, so a silent run can give each core a share of them.
struct SharesRows {
    /// The facts of which each share counts its own part. The others must be the same in all.
    std::vector<std::string_view> summedFacts{};
};

}  // namespace pixelstep
