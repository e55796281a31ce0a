#pragma once

#include <array>
#include <deque>
#include <unordered_map>
#include <vector>

#include "core/pixels/pixel_log.hpp"

namespace pixelstep::code {

/// The present colour of every pixel of the plane: in an array within a window, and in a map of tiles beyond it.
/// It takes the same calls as a `Framebuffer`, so our algorithms draw on it.
class Sheet {
public:
    /// Writes are passed on to `log`. With none, the sheet is only for reading back, and keeps only its window.
    Sheet(PixelBox window, PixelLog* log);

    void moveWindow(PixelBox window);
    PixelBox area() const { return window_; }

    void plot(std::int64_t x, std::int64_t y, Color color);
    void span(std::int64_t y, std::int64_t xBegin, std::int64_t xEnd, Color color);
    /// Takes time in proportion to what was drawn, since animations erase at every frame.
    void erase();
    /// Counts work against the limit on pixels, whether or not it wrote any.
    void charge(std::int64_t pixels);

    /// Transparent where nothing was drawn.
    Color at(Point pixel) const {
        if (!dense_.contains(pixel)) return atOutside(pixel);
        return colors_.empty() ? transparent : colors_[index(pixel)];
    }

private:
    using Tile = std::array<Color, 16>;

    std::size_t index(Point p) const { return (p.y - dense_.ymin) * (dense_.size().x + 1) + (p.x - dense_.xmin); }
    void store(const PixelRun& run);
    Color atOutside(Point pixel) const;

    PixelLog* log_;
    PixelBox window_;
    PixelBox dense_;
    std::vector<Color> colors_;
    std::vector<PixelRun> inked_;   ///< Covers each pixel of `colors_` that is not transparent.
    std::deque<PixelRun> outside_;  ///< Every write beyond it. Few programs read these, so they are tiled on demand.
    mutable std::unordered_map<std::uint64_t, Tile> tiles_;
    mutable std::size_t tiled_ = 0;
    std::int64_t charged_ = 0;
};

}  // namespace pixelstep::code
