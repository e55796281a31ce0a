#pragma once

#include <string>
#include <string_view>

#include "core/pixels/framebuffer.hpp"

namespace pixelstep {

/// A PNG, JPEG, BMP, GIF, TGA or PNM file, upright and with its lower left pixel at (0, 0); of an animation, the first
/// frame. Throws an `InputError` if it is none of them or is damaged, and before decoding if a side passes
/// `limits::imageSide`.
Framebuffer readImage(const std::string& path);
Framebuffer decodeImage(std::string_view bytes, const std::string& path);

}  // namespace pixelstep
