#include "core/pixels/framebuffer.hpp"

#include <array>
#include <cstring>

#include "core/base/limits.hpp"

namespace pixelstep {
namespace {

/// Writes four pixels at a time. The last four overlap those before, so no pixel is left to go singly.
void fill(Color* first, std::int64_t count, Color color) {
    if (count < 4) {
        first[0] = first[count / 2] = first[count - 1] = color;
        return;
    }
    const std::array four{color, color, color, color};
    const auto put = [&](std::int64_t at) { std::memcpy(first + at, four.data(), sizeof four); };
    for (std::int64_t i = 0; i < count - 8; i += 8) {
        put(i);
        put(i + 4);
    }
    put(std::max<std::int64_t>(count - 8, 0));
    put(count - 4);
}

}  // namespace

Framebuffer::Framebuffer(const PixelBox& area, Color background) {
    if (area.empty()) return;
    left_ = area.xmin;
    bottom_ = area.ymin;
    width_ = area.size().x + 1;
    height_ = area.size().y + 1;
    if (std::max(width_, height_) > limits::imageSide) limits::refuse("image-side", limits::imageSide);
    // A cache files memory by the low bits of its address. Rows a round number of bytes apart would all compete for
    // the same few places, and make a steep line four times slower, so such rows get a gap of one cache line.
    pitch_ = width_ % 128 == 0 ? width_ + 16 : width_;
    pixels_.resize(pitch_ * height_);
    if (background != transparent) clear(background);
}

std::vector<Color> Framebuffer::pixels() const {
    std::vector<Color> all;
    all.reserve(width_ * height_);
    for (std::int64_t y = bottom_; y < bottom_ + height_; ++y) all.insert(all.end(), row(y).begin(), row(y).end());
    return all;
}

void Framebuffer::span(std::int64_t y, std::int64_t xBegin, std::int64_t xEnd, Color color) {
    xBegin = std::max(xBegin, left_);
    xEnd = std::min(xEnd, left_ + width_);
    if (xBegin < xEnd && contains(xBegin, y)) fill(&pixels_[index(xBegin, y)], xEnd - xBegin, color);
}

void Framebuffer::clear(Color color) {
    for (std::int64_t y = bottom_; y < bottom_ + height_; ++y) span(y, left_, left_ + width_, color);
}

}  // namespace pixelstep
