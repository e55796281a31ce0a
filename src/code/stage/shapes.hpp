#pragma once

#include <span>

#include "code/stage/sheet.hpp"

namespace pixelstep::code {

// The figures of the course libraries, drawn by our own algorithms. One that is too large to keep whole is cut to
// the sheet's window, and one with a coordinate that is not a number is left out.

struct Stroke {
    Color color{};
    bool withLastPixel = true;
    std::uint16_t pattern = 0xffff;  ///< The nth pixel is drawn if bit (n / repeat) mod 16 is set.
    int repeat = 1;
    int width = 1;  ///< Counted along the shorter axis, as in OpenGL.
};

/// Coordinates too large for any screen, or not numbers, give a pixel beyond those that a sheet keeps.
Point nearestPixel(Vec2 place);

void drawSegment(Sheet& sheet, Segment segment, const Stroke& stroke);
void drawArea(Sheet& sheet, std::span<const Vec2> ring, Color color);
void drawBox(Sheet& sheet, PixelBox box, Color color);
/// The part from `fromDegrees` to `toDegrees`, turning from +x to +y.
void drawEllipse(Sheet& sheet, Vec2 center, Vec2 radii, Color color, double fromDegrees, double toDegrees);
void drawDisc(Sheet& sheet, Vec2 center, Vec2 radii, Color color);

}  // namespace pixelstep::code
