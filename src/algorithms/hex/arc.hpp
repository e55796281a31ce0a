#pragma once

#include <span>

#include "core/plane/hex_grid.hpp"
#include "core/tracing/named.hpp"

namespace pixelstep::hex {

struct Drawn {
    std::int64_t cells;
    PIXELSTEP_FIELDS(cells)
};

/// The directions from one angle anticlockwise to another, in degrees from the u axis and with both ends included.
struct Arc {
    double from = 0;
    double to = 360;

    bool holds(Point offset) const {
        constexpr double noise = 1e-9;
        if (to - from >= 360 || offset == Point{}) return true;
        const auto pastStart = [&](double angle) {
            return angle - from - 360 * std::floor((angle - from + noise) / 360);
        };
        const Vec2 p = hexCenter(offset);
        return pastStart(std::atan2(p.y, p.x) * 180 / std::numbers::pi) <= pastStart(to) + noise;
    }
};

/// Plots each of a cell's mirror images once, as far as they are in the arc. Returns how many that was.
template <class Tracer>
std::int64_t plotImages(Point center, std::span<const Point> images, const Arc& arc, Tracer& t) {
    std::int64_t plotted = 0;
    for (auto image = images.begin(); image != images.end(); ++image) {
        if (std::find(images.begin(), image, *image) != image || !arc.holds(*image)) continue;
        t.plot(center + *image);
        ++plotted;
    }
    return plotted;
}

}  // namespace pixelstep::hex
