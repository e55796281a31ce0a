#pragma once

#include <string_view>

#include "core/plane/geometry.hpp"

namespace pixelstep {

/// How stored pixels must be moved to stand upright. A camera stores them as its sensor lay.
struct Orientation {
    bool swapsAxes = false;  ///< Before the mirroring.
    bool mirrorsX = false;
    bool mirrorsY = false;

    /// From an EXIF block, which begins as a TIFF file does. One that is damaged, or silent, changes nothing.
    static Orientation inExif(std::string_view exif);

    Point uprightSize(Point stored) const { return swapsAxes ? Point{stored.y, stored.x} : stored; }
    /// `stored` counts from the top left, and the result from the bottom left.
    Point place(Point stored, Point uprightSize) const {
        const Point p = swapsAxes ? Point{stored.y, stored.x} : stored;
        return {mirrorsX ? uprightSize.x - 1 - p.x : p.x, mirrorsY ? p.y : uprightSize.y - 1 - p.y};
    }
};

}  // namespace pixelstep
