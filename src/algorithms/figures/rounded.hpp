#pragma once

#include "core/plane/geometry.hpp"

namespace pixelstep {

/// For labels that have no room for four decimals.
inline double rounded(double number, int decimals) {
    const double scale = std::pow(10, decimals);
    return std::round(number * scale) / scale;
}

inline Vec2 rounded(Vec2 point, int decimals) {
    return {rounded(point.x, decimals), rounded(point.y, decimals)};
}

}  // namespace pixelstep
