#pragma once

#include <cstdint>

#include "core/pixels/color.hpp"

namespace pixelstep {

/// Which pixels of a picture are its boundary. As it starts out: those that are opaque, and darker than mid grey.
struct Boundary {
    Color ink = black;
    Color paper = white;
    /// How far a pixel may be from the ink, where the paper is at 255. A smoothed line has many pixels in between.
    int threshold = 128;

    constexpr bool holds(Color color) const {
        if (static_cast<int>(color.alpha()) < 256 - threshold) return false;
        const std::int64_t away = distance(color, ink);
        return away == 0 || 255 * away < threshold * distance(paper, ink);
    }

private:
    /// Each part counts as it does in brightness.
    static constexpr std::int64_t distance(Color a, Color b) {
        const auto gap = [](std::int64_t u, std::int64_t v) { return u > v ? u - v : v - u; };
        return 299 * gap(a.red(), b.red()) + 587 * gap(a.green(), b.green()) + 114 * gap(a.blue(), b.blue());
    }
};

}  // namespace pixelstep
