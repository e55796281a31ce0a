#pragma once

#include <vector>

#include "core/pixels/framebuffer.hpp"

namespace pixelstep::image {

/// Grey levels from 0 for black to 255 for white, with the lower left pixel at (0, 0).
class GreyImage {
public:
    /// The luma of each pixel, laid over white. A picture with a side above `longestSide` is reduced by averaging.
    GreyImage(const Framebuffer& picture, std::int64_t longestSide);

    std::int64_t width() const { return size_.x; }
    std::int64_t height() const { return size_.y; }
    PixelBox area() const { return {0, 0, size_.x - 1, size_.y - 1}; }
    int at(std::int64_t x, std::int64_t y) const { return levels_[y * size_.x + x]; }

private:
    Point size_;
    std::vector<std::uint8_t> levels_;
};

inline Color grey(std::int64_t level) {
    const auto byte = static_cast<unsigned>(level);
    return Color::rgba(byte, byte, byte);
}

/// Draws the original, for an algorithm to replace pixel by pixel.
template <class Tracer>
void layGround(const GreyImage& image, Tracer& t) {
    for (std::int64_t y = 0; y < image.height(); ++y) {
        for (std::int64_t x = 0; x < image.width(); ++x) t.plot({x, y}, grey(image.at(x, y)));
    }
}

}  // namespace pixelstep::image
