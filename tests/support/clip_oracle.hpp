#pragma once

#include <optional>

#include "support/runs.hpp"

namespace pixelstep::test {

/// The exact clip of a line with whole ends, by brute force: of its ends and its crossings with the four borders,
/// the first and last that lie in the window. All tests are on whole numbers.
inline std::optional<Segment> exactClip(Point from, Point to, const PixelBox& window) {
    struct Ratio {
        Int128 top;
        Int128 bottom;
    };
    const Point d = to - from;
    const std::vector<Ratio> candidates{{0, 1},
                                        {1, 1},
                                        {window.xmin - from.x, d.x},
                                        {window.xmax - from.x, d.x},
                                        {window.ymin - from.y, d.y},
                                        {window.ymax - from.y, d.y}};
    std::vector<Ratio> inside;
    for (Ratio u : candidates) {
        if (u.bottom < 0) u = {-u.top, -u.bottom};
        const Int128 x = from.x * u.bottom + u.top * d.x;
        const Int128 y = from.y * u.bottom + u.top * d.y;
        const bool inWindow = window.xmin * u.bottom <= x && x <= window.xmax * u.bottom &&  //
                              window.ymin * u.bottom <= y && y <= window.ymax * u.bottom;
        if (u.bottom != 0 && 0 <= u.top && u.top <= u.bottom && inWindow) inside.push_back(u);
    }
    if (inside.empty()) return std::nullopt;

    const auto [first, last] = std::minmax_element(
        inside.begin(), inside.end(), [](Ratio a, Ratio b) { return a.top * b.bottom < b.top * a.bottom; });
    const auto at = [&](Ratio u) {
        return Vec2{static_cast<double>(from.x * u.bottom + u.top * d.x) / static_cast<double>(u.bottom),
                    static_cast<double>(from.y * u.bottom + u.top * d.y) / static_cast<double>(u.bottom)};
    };
    return Segment{at(*first), at(*last)};
}

}  // namespace pixelstep::test
