#pragma once

#include <optional>
#include <string_view>

#include "core/pixels/framebuffer.hpp"

namespace pixelstep {

/// A generated picture, such as "ball", "ball:64" or "ramp:68x24". Nothing if the text names none.
std::optional<Framebuffer> sampleImage(std::string_view text);

}  // namespace pixelstep
