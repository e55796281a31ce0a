#pragma once

#include <array>
#include <vector>

#include "core/plane/geometry.hpp"

namespace pixelstep::style {

inline constexpr int glyphRows = 7;

struct OutlinePoint {
    Vec2 at;
    bool isControl;  ///< If so, it pulls a quadratic Bézier curve between its two neighbours.
};

/// One character, stored in three ways. Lengths are in dots, from the lower left corner of its box.
struct Glyph {
    char32_t code;
    int columns;
    std::array<std::uint32_t, glyphRows> rows;  ///< From the top; the highest of `columns` bits is the leftmost dot.
    Rings<Point> strokes;                       ///< Open chains through the dots with these indices.
    Rings<OutlinePoint> contours;               ///< Anticlockwise round ink, clockwise round holes; they may overlap.
};

/// Throws an `InputError` if the font lacks the character.
const Glyph& glyphOf(char32_t code);

}  // namespace pixelstep::style
