#pragma once

#include "support/runs.hpp"

namespace pixelstep::test {

/// The pixels inside a polygon, each tested on its own by counting, in whole numbers, the edges at or to its left.
inline PixelSet pixelsInside(const Rings<Point>& polygon, bool nonZero) {
    PixelBox box;
    for (const auto& ring : polygon) {
        for (const Point vertex : ring) box.include(vertex);
    }
    const auto windingAt = [&](Point p) {
        int winding = 0;
        for (const auto& ring : polygon) {
            for (std::size_t i = 0; i < ring.size(); ++i) {
                const Point a = ring[i];
                const Point b = ring[(i + 1) % ring.size()];
                const std::int64_t leftness = (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
                if (a.y <= p.y && p.y < b.y && leftness <= 0) ++winding;
                if (b.y <= p.y && p.y < a.y && leftness >= 0) --winding;
            }
        }
        return winding;
    };

    PixelSet inside;
    for (std::int64_t y = box.ymin; y <= box.ymax; ++y) {
        for (std::int64_t x = box.xmin; x <= box.xmax; ++x) {
            if (nonZero ? windingAt({x, y}) != 0 : windingAt({x, y}) % 2 != 0) inside.insert({x, y});
        }
    }
    return inside;
}

}  // namespace pixelstep::test
