#pragma once

#include "core/base/progress.hpp"

namespace pixelstep {

/// Of an algorithm: it renders a whole picture, as large as its parameter `size`, and calls `reportProgress` as it
/// goes. The window offers a choice of resolutions, and runs it in the background.
struct Rendering {};

}  // namespace pixelstep
