#pragma once

#include <span>
#include <vector>

#include "core/pixels/color.hpp"
#include "core/plane/geometry.hpp"

namespace pixelstep {

/// A rectangle of the pixel plane held in memory, bottom row first. Writes that fall outside it are dropped.
class Framebuffer {
public:
    Framebuffer() = default;
    /// Refuses a side above `limits::imageSide`.
    explicit Framebuffer(const PixelBox& area, Color background = transparent);
    Framebuffer(std::int64_t width, std::int64_t height, Color background = transparent)
        : Framebuffer({0, 0, width - 1, height - 1}, background) {}

    PixelBox area() const { return {left_, bottom_, left_ + width_ - 1, bottom_ + height_ - 1}; }
    std::int64_t width() const { return width_; }
    std::int64_t height() const { return height_; }
    bool empty() const { return pixels_.empty(); }
    /// The pixels of one row, which must exist. The next row begins `pitch` pixels after this one.
    std::span<const Color> row(std::int64_t y) const {
        return {&pixels_[index(left_, y)], static_cast<std::size_t>(width_)};
    }
    std::int64_t pitch() const { return pitch_; }
    /// A copy of all the rows, with no gaps between them.
    std::vector<Color> pixels() const;

    bool contains(std::int64_t x, std::int64_t y) const {
        // As unsigned numbers, negative offsets are huge, so one comparison checks both sides.
        return static_cast<std::uint64_t>(x - left_) < static_cast<std::uint64_t>(width_) &&
               static_cast<std::uint64_t>(y - bottom_) < static_cast<std::uint64_t>(height_);
    }

    Color at(std::int64_t x, std::int64_t y) const { return contains(x, y) ? pixels_[index(x, y)] : transparent; }

    void plot(std::int64_t x, std::int64_t y, Color color) {
        if (contains(x, y)) pixels_[index(x, y)] = color;
    }
    void cover(std::int64_t x, std::int64_t y, Color color, double coverage) {
        plot(x, y, blend(color, at(x, y), coverage));
    }
    /// Writes the pixels xBegin ≤ x < xEnd of row y.
    void span(std::int64_t y, std::int64_t xBegin, std::int64_t xEnd, Color color);
    void clear(Color color);

    friend bool operator==(const Framebuffer&, const Framebuffer&) = default;

private:
    std::int64_t index(std::int64_t x, std::int64_t y) const { return (y - bottom_) * pitch_ + (x - left_); }

    std::int64_t left_ = 0;
    std::int64_t bottom_ = 0;
    std::int64_t width_ = 0;
    std::int64_t height_ = 0;
    std::int64_t pitch_ = 0;
    std::vector<Color> pixels_;
};

}  // namespace pixelstep
