#include "core/pixels/pixel_log.hpp"

#include <array>
#include <unordered_map>

namespace pixelstep {
namespace {

/// A set of pixels anywhere in the plane, as 16×16 tiles of bits.
class SparseBitmap {
public:
    /// Adds a pixel, and says whether it was new.
    bool insert(std::int32_t x, std::int32_t y) {
        const auto column = static_cast<std::uint32_t>(x);
        const auto row = static_cast<std::uint32_t>(y);
        const std::uint64_t key = std::uint64_t{column >> 4U} << 32U | row >> 4U;
        if (tile_ == nullptr || key != key_) tile_ = &tiles_[key_ = key];

        std::uint16_t& bits = tile_->rows[row & 15U];
        const unsigned bit = 1U << (column & 15U);
        const bool isNew = (bits & bit) == 0;
        bits |= bit;
        return isNew;
    }

private:
    struct Tile {
        std::array<std::uint16_t, 16> rows{};
    };
    std::unordered_map<std::uint64_t, Tile> tiles_;
    std::uint64_t key_ = 0;
    Tile* tile_ = nullptr;
};

}  // namespace

void PixelRun::drawOn(Framebuffer& framebuffer) const {
    if (coverage < 1) {
        for (std::int64_t i = 0; i < length; ++i) framebuffer.cover(x + i, y, color, coverage);
    } else {
        framebuffer.span(y, x, std::int64_t{x} + length, color);
    }
}

void PixelLog::add(std::int64_t x, std::int64_t y, std::int64_t length, Color color, double coverage) {
    count(length, 1);
    if (overflowed()) return;
    const PixelBox written{x, y, x + length - 1, y};
    if (!area().contains(written)) limits::refuse("coordinate", limits::coordinate);
    bounds_.include(written);
    runs_.push_back({static_cast<std::int32_t>(x), static_cast<std::int32_t>(y), static_cast<std::int32_t>(length),
                     color, static_cast<float>(coverage)});
}

std::vector<PixelRun> PixelLog::finalRuns() const {
    // Going backwards, the first write met at a pixel is the one that lasts.
    std::vector<PixelRun> lasting;
    SparseBitmap settled;
    for (auto run = runs_.rbegin(); run != runs_.rend(); ++run) {
        const bool visible = run->color != transparent && run->coverage > 0;
        bool extending = false;
        for (std::int32_t i = run->length - 1; i >= 0; --i) {
            const bool lasts = settled.insert(run->x + i, run->y) && visible;
            if (lasts && extending) {
                --lasting.back().x;
                ++lasting.back().length;
            } else if (lasts) {
                lasting.push_back({run->x + i, run->y, 1, run->color, run->coverage});
            }
            extending = lasts;
        }
    }
    std::reverse(lasting.begin(), lasting.end());
    return lasting;
}

std::vector<Point> PixelLog::finalPixels() const {
    std::vector<Point> pixels;
    for (const PixelRun& run : finalRuns()) {
        for (std::int64_t i = 0; i < run.length; ++i) pixels.push_back({run.x + i, run.y});
    }
    return pixels;
}

void PixelLog::drawOn(Framebuffer& framebuffer) const {
    for (const PixelRun& run : runs_) run.drawOn(framebuffer);
}

}  // namespace pixelstep
