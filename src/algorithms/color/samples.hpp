#pragma once

#include <array>

#include "algorithms/color/rgb.hpp"

namespace pixelstep::colors {

/// Samples lie on a grid of sixteenths of a pixel, so that every test is exact.
inline constexpr std::int64_t subpixels = 16;

/// Offsets from a pixel's centre, in sixteenths. No two share a row or a column, so even a nearly level or upright
/// edge passes them one at a time. `count` is 1, 2, 4 or 8.
inline std::vector<Point> samplePattern(int count) {
    if (count == 1) return {{0, 0}};
    if (count == 2) return {{-4, -4}, {4, 4}};
    if (count == 4) return {{-2, -6}, {6, -2}, {-6, 2}, {2, 6}};
    return {{7, -7}, {-3, -5}, {1, -3}, {-7, -1}, {5, 1}, {-1, 3}, {-5, 5}, {3, 7}};
}

inline Vec2 placeOfSample(Point pixel, Point offset) {
    return toVec2(pixel) + (1.0 / subpixels) * toVec2(offset);
}

struct Sample {
    int owner = 0;  ///< The last triangle to cover it, counted from 1.
    Rgb color = whiteCodes;
};

class Triangle {
public:
    explicit Triangle(const std::vector<Point>& given) : corners_{given[0], given[1], given[2]} {
        if (doubleArea() < 0) std::swap(corners_[1], corners_[2]);
    }

    /// Anticlockwise.
    const std::array<Point, 3>& corners() const { return corners_; }
    std::int64_t doubleArea() const { return cross(corners_[1] - corners_[0], corners_[2] - corners_[0]); }
    PixelBox box() const {
        PixelBox box = PixelBox::around(corners_[0], corners_[1]);
        box.include(corners_[2]);
        return box;
    }

    /// A sample exactly on an edge counts only for a left or a bottom edge, so of two neighbours just one has it.
    template <class Int = std::int64_t>
    bool covers(Point pixel, Point offset) const {
        for (std::size_t i = 0; i < 3; ++i) {
            const Point edge = corners_[(i + 1) % 3] - corners_[i];
            const Int side = cross(xyCast<Int>(edge), xyCast<Int>(subpixels * (pixel - corners_[i]) + offset));
            const bool keepsTies = edge.y < 0 || (edge.y == 0 && edge.x > 0);
            if (side < (keepsTies ? 0 : 1)) return false;
        }
        return true;
    }

private:
    std::array<Point, 3> corners_;
};

inline PixelBox boxOf(const std::vector<Triangle>& triangles) {
    PixelBox box;
    for (const Triangle& triangle : triangles) box.include(triangle.box());
    return box;
}

/// The colours of the first triangle, the second, and so on.
inline constexpr std::array<Rgb, 6> tints{
    {{0, 95, 175}, {175, 75, 0}, {0, 130, 85}, {140, 55, 150}, {130, 105, 0}, {70, 85, 110}}};

/// A simple stand-in for costly lighting and texturing: the tint grows lighter by 80 across the picture.
inline Rgb shade(int owner, Vec2 at, const PixelBox& picture) {
    const double light = 80 * (at.x - static_cast<double>(picture.xmin)) / static_cast<double>(picture.size().x);
    return nearestCodes(tints[owner - 1] + Rgb{light, light, light});
}

}  // namespace pixelstep::colors
