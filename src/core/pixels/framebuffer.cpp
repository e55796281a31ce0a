#include "core/pixels/framebuffer.hpp"

#include <array>
#include <cstring>

#include "core/base/limits.hpp"

namespace pixelstep {
namespace {

/// Writes up to sixteen pixels, four at a time. The fours overlap, so no pixel is left to go singly.
void fill(Color* first, std::int64_t count, Color color) {
    if (count < 4) {
        first[0] = first[count / 2] = first[count - 1] = color;
        return;
    }
    const std::array four{color, color, color, color};
    const auto put = [&](std::int64_t at) { std::memcpy(first + at, four.data(), sizeof four); };
    put(0);
    put(std::min<std::int64_t>(count - 4, 4));
    put(std::max<std::int64_t>(count - 8, 0));
    put(count - 4);
}

/// The same by sixteens, with the widest stores that the processor has. A fill goes on to the next row, which is too
/// far off for the processor to fetch unasked.
#if defined(__x86_64__) && defined(__linux__) && !defined(__clang__)
[[gnu::target_clones("avx2", "default")]]
#endif
void fillLong(Color* first, std::int64_t count, Color color, std::int64_t toNextRow) {
    const auto put = [&](std::int64_t at) {
        __builtin_prefetch(first + at + toNextRow, 1);
        for (int i = 0; i < 16; ++i) first[at + i].bits = color.bits;
    };
    for (std::int64_t i = 0; i < count - 16; i += 16) put(i);
    put(count - 16);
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
    if (xBegin >= xEnd || !contains(xBegin, y)) return;
    Color* first = &pixels_[index(xBegin, y)];
    if (xEnd - xBegin < 16) return fill(first, xEnd - xBegin, color);
    fillLong(first, xEnd - xBegin, color, contains(xBegin, y + 1) ? pitch_ : 0);
}

void Framebuffer::clear(Color color) {
    for (std::int64_t y = bottom_; y < bottom_ + height_; ++y) span(y, left_, left_ + width_, color);
}

}  // namespace pixelstep
