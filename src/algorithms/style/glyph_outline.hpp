#pragma once

#include "algorithms/style/font.hpp"

namespace pixelstep::style {

inline constexpr int chordsPerCurve = 8;

/// The contours as polygons, in pixels from the corner of the character's box. Every coordinate is a multiple of
/// 1/128, and so exact.
inline Rings<Vec2> flatten(const Glyph& glyph, double scale) {
    Rings<Vec2> rings;
    for (const std::vector<OutlinePoint>& contour : glyph.contours) {
        std::vector<Vec2>& ring = rings.emplace_back();
        for (std::size_t i = 0; i < contour.size(); ++i) {
            if (!contour[i].isControl) {
                ring.push_back(scale * contour[i].at);
                continue;
            }
            const Segment in{contour[i - 1].at, contour[i].at};
            const Segment out{contour[i].at, contour[(i + 1) % contour.size()].at};
            for (int j = 1; j < chordsPerCurve; ++j) {
                const double u = static_cast<double>(j) / chordsPerCurve;
                ring.push_back(scale * Segment{in.at(u), out.at(u)}.at(u));
            }
        }
    }
    return rings;
}

struct Crossing {
    double x;
    int direction;  ///< +1 if the edge runs down, as it does on the left of ink; else −1.
};

/// From left to right. An edge has its lower end but not its upper one.
inline std::vector<Crossing> crossingsAt(double y, const Rings<Vec2>& rings) {
    std::vector<Crossing> crossings;
    for (const std::vector<Vec2>& ring : rings) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Vec2 a = ring[i];
            const Vec2 b = ring[(i + 1) % ring.size()];
            if ((a.y <= y) == (b.y <= y)) continue;
            crossings.push_back({a.x + (y - a.y) * (b.x - a.x) / (b.y - a.y), b.y < a.y ? 1 : -1});
        }
    }
    std::sort(crossings.begin(), crossings.end(),
              [](const Crossing& a, const Crossing& b) { return a.x != b.x ? a.x < b.x : a.direction > b.direction; });
    return crossings;
}

}  // namespace pixelstep::style
