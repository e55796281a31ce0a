#pragma once

#include <cstdint>

namespace pixelstep {

/// Red, green, blue and straight alpha, with red in the lowest byte: the layout OpenGL and PNG expect.
struct Color {
    std::uint32_t bits = 0;

    static constexpr Color rgba(unsigned red, unsigned green, unsigned blue, unsigned alpha = 255) {
        return {red | green << 8U | blue << 16U | alpha << 24U};
    }
    /// From the usual spelling, 0xRRGGBB.
    static constexpr Color hex(std::uint32_t rgb) { return rgba(rgb >> 16U & 255U, rgb >> 8U & 255U, rgb & 255U); }

    constexpr unsigned red() const { return bits & 255U; }
    constexpr unsigned green() const { return bits >> 8U & 255U; }
    constexpr unsigned blue() const { return bits >> 16U & 255U; }
    constexpr unsigned alpha() const { return bits >> 24U; }
    constexpr Color withAlpha(unsigned alpha) const { return rgba(red(), green(), blue(), alpha); }

    friend constexpr bool operator==(Color, Color) = default;
};

inline constexpr Color transparent{};
inline constexpr Color white = Color::hex(0xffffff);
inline constexpr Color black = Color::hex(0x000000);

/// The colour algorithms draw with unless given another. It reads well on both themes.
inline constexpr Color defaultPen = Color::hex(0x6aa5ee);

/// `top`, weakened to `coverage` (0 to 1), laid over `bottom`.
Color blend(Color top, Color bottom, double coverage = 1);

}  // namespace pixelstep
