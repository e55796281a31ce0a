#pragma once

#include <string>

#include "core/pixels/framebuffer.hpp"

namespace pixelstep {

/// Throws an `InputError` unless the name ends in .png or .bmp.
void checkImageName(const std::string& path);

/// Saves a 24-bit PNG or BMP, as the name says. What is transparent comes out white.
void writeImage(const std::string& path, const Framebuffer& image);

}  // namespace pixelstep
