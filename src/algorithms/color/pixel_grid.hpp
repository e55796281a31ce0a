#pragma once

#include "core/plane/geometry.hpp"

namespace pixelstep::colors {

inline std::int64_t pixelCount(const PixelBox& box) {
    return (box.size().x + 1) * (box.size().y + 1);
}

/// Row by row from the bottom, each from the left.
template <class Visit>
void forEachPixel(const PixelBox& box, const Visit& visit) {
    for (std::int64_t y = box.ymin; y <= box.ymax; ++y) {
        for (std::int64_t x = box.xmin; x <= box.xmax; ++x) visit(Point{x, y});
    }
}

/// The outer border of a box's pixels.
inline Rect borderOf(const PixelBox& box) {
    return Rect::around(toVec2(box.low()), toVec2(box.high())).grown(0.5);
}

/// A value for each pixel of a box.
template <class Cell>
class PixelGrid {
public:
    PixelGrid(const PixelBox& box, const Cell& initial) : box_(box), cells_(pixelCount(box), initial) {}
    Cell& operator[](Point p) { return cells_[(p.y - box_.ymin) * (box_.size().x + 1) + (p.x - box_.xmin)]; }

private:
    PixelBox box_;
    std::vector<Cell> cells_;
};

}  // namespace pixelstep::colors
