#pragma once

#include <optional>

#include "core/tracing/named.hpp"

namespace pixelstep {

namespace aa {

struct Shaded {
    double coverage;
    PIXELSTEP_FIELDS(coverage)
};

}  // namespace aa

/// The part of a convex ring that lies in a box.
template <class Real>
std::vector<Xy<Real>> partWithin(std::vector<Xy<Real>> ring, const Rect& box) {
    const auto keep = [&](auto depthOf) {
        std::vector<Xy<Real>> kept;
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Xy<Real> a = ring[i];
            const Xy<Real> b = ring[(i + 1) % ring.size()];
            const Real depthA = depthOf(a);
            const Real depthB = depthOf(b);
            if (depthA >= 0) kept.push_back(a);
            if (depthA * depthB < 0) kept.push_back(a + Real(depthA / (depthA - depthB)) * (b - a));
        }
        ring = std::move(kept);
    };
    keep([&](Xy<Real> p) { return p.x - box.xmin; });
    keep([&](Xy<Real> p) { return box.xmax - p.x; });
    keep([&](Xy<Real> p) { return p.y - box.ymin; });
    keep([&](Xy<Real> p) { return box.ymax - p.y; });
    return ring;
}

/// A line as the rectangle that a pen of some width would ink. It reaches half a pixel past each end, so that a
/// level line of width 1 covers its pixels exactly. Its coordinates are measured from `origin`, the line's start.
struct Stroke {
    Point origin;
    Vec2 direction;  ///< Of length 1.
    double length;
    double width;

    Stroke(Point from, Point to, double penWidth)
        : origin(from), length(pixelstep::length(toVec2(to - from))), width(penWidth) {
        direction = length > 0 ? Vec2{toVec2(to - from).x / length, toVec2(to - from).y / length} : Vec2{1, 0};
    }

    /// Anticlockwise, measured from a pixel's centre.
    template <class Real = double>
    std::vector<Xy<Real>> cornersFrom(Point pixel) const {
        const Vec2 across = width / 2 * Vec2{-direction.y, direction.x};
        const Vec2 back = toVec2(origin - pixel) - 0.5 * direction;
        const Vec2 front = back + (length + 1) * direction;
        return {xyCast<Real>(back - across), xyCast<Real>(front - across), xyCast<Real>(front + across),
                xyCast<Real>(back + across)};
    }

    /// Half of its border counts as inside, so that strokes side by side share no sample.
    template <class Real>
    bool contains(Xy<Real> p) const {
        const Real along = dot(xyCast<Real>(direction), p);
        const Real across = cross(xyCast<Real>(direction), p);
        return along >= -0.5 && along < length + 0.5 && across >= -width / 2 && across < width / 2;
    }

    /// Calls `visit(pixel)` for each pixel that it reaches into, and `endRow()` after each row of them.
    template <class Visit, class EndRow>
    void forEachPixel(Visit visit, EndRow endRow) const {
        constexpr double graze = 1e-9;
        const std::vector<Vec2> corners = cornersFrom(origin);
        const auto pixelsOf = [&](const std::vector<Vec2>& ring) {
            Rect box;
            for (const Vec2 corner : ring) box.include(corner);
            return PixelBox{roundToInt(box.xmin + graze), roundToInt(box.ymin + graze), roundToInt(box.xmax - graze),
                            roundToInt(box.ymax - graze)};
        };
        const PixelBox all = pixelsOf(corners);
        for (std::int64_t y = all.ymin; y <= all.ymax; ++y) {
            const Rect band = Rect::around(toVec2(Point{all.xmin, y}), toVec2(Point{all.xmax, y})).grown(0.5);
            const PixelBox row = pixelsOf(partWithin(corners, band));
            for (std::int64_t x = row.xmin; x <= row.xmax; ++x) visit(origin + Point{x, y});
            endRow();
        }
    }
};

}  // namespace pixelstep
