#include "core/framebuffer.hpp"

#include "core/limits.hpp"

namespace pixelstep {

Framebuffer::Framebuffer(const PixelBox& area, Color background) {
    if (area.empty()) return;
    left_ = area.xmin;
    bottom_ = area.ymin;
    width_ = area.size().x + 1;
    height_ = area.size().y + 1;
    if (std::max(width_, height_) > limits::imageSide) limits::refuse("image-side", limits::imageSide);
    pixels_.assign(width_ * height_, background);
}

void Framebuffer::span(std::int64_t y, std::int64_t xBegin, std::int64_t xEnd, Color color) {
    xBegin = std::max(xBegin, left_);
    xEnd = std::min(xEnd, left_ + width_);
    if (xBegin < xEnd && contains(xBegin, y)) std::fill_n(&pixels_[index(xBegin, y)], xEnd - xBegin, color);
}

void Framebuffer::clear(Color color) {
    std::fill(pixels_.begin(), pixels_.end(), color);
}

}  // namespace pixelstep
