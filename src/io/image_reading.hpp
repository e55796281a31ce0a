#pragma once

#include <string>

#include "core/framebuffer.hpp"

namespace pixelstep {

/// A PNG, JPEG, BMP or PNM file, with its lower left pixel at (0, 0). Throws an `InputError` if it is none of
/// them or is damaged, and before decoding if a side passes `limits::imageSide`.
Framebuffer readImage(const std::string& path);

}  // namespace pixelstep
