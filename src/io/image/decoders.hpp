#pragma once

#include <string>
#include <string_view>

#include "core/pixels/framebuffer.hpp"

namespace pixelstep {

// Each is given a whole file, and throws as `readImage` does.
Framebuffer decodePng(std::string_view bytes, const std::string& path);
Framebuffer decodeJpeg(std::string_view bytes, const std::string& path);
Framebuffer decodeGif(std::string_view bytes, const std::string& path);
Framebuffer decodeTga(std::string_view bytes, const std::string& path);
Framebuffer decodeBmp(std::string_view bytes, const std::string& path);
Framebuffer decodePnm(std::string_view bytes, const std::string& path);

void checkImageSize(std::int64_t width, std::int64_t height, const std::string& path);
/// Many programs leave a pixel's fourth byte at 0, and do not mean a picture that is wholly invisible.
void showIfInvisible(Framebuffer& image);

}  // namespace pixelstep
