#pragma once

#include "core/pixels/color.hpp"
#include "core/tracing/value.hpp"

namespace pixelstep::colors {

/// Red, green and blue, as x, y and z.
using Rgb = Triple;

inline constexpr Rgb whiteCodes{255, 255, 255};

inline Rgb operator+(Rgb a, Rgb b) {
    return {a.x + b.x, a.y + b.y, a.z + b.z};
}

inline Rgb operator*(double scale, Rgb a) {
    return {scale * a.x, scale * a.y, scale * a.z};
}

inline Rgb operator/(Rgb a, double divisor) {
    return {a.x / divisor, a.y / divisor, a.z / divisor};
}

/// The nearest whole codes, which are all that a framebuffer can hold.
inline Rgb nearestCodes(Rgb a) {
    return {std::floor(a.x + 0.5), std::floor(a.y + 0.5), std::floor(a.z + 0.5)};
}

/// From codes of 0 to 255, and an alpha of 0 to 1.
inline Color toColor(Rgb codes, double alpha = 1) {
    const auto byte = [](double value) { return static_cast<unsigned>(roundToInt(value)); };
    return Color::rgba(byte(codes.x), byte(codes.y), byte(codes.z), byte(255 * alpha));
}

inline Rgb codesOf(Color color) {
    return {1.0 * color.red(), 1.0 * color.green(), 1.0 * color.blue()};
}

}  // namespace pixelstep::colors
