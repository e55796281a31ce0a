#pragma once

#include <optional>

#include "core/plane/geometry.hpp"

namespace pixelstep {

/// Which part of the plane (y up) is shown in a rectangle of the screen (y down).
struct Viewport {
    Rect screen{0, 0, 1, 1};
    Vec2 center;
    Vec2 zoom{32, 32};         ///< Screen pixels for one unit. The two differ only in figures.
    bool isHexagonal = false;  ///< If so, its pixels are the cells (u, v) of core/plane/hex_grid.hpp.

    Vec2 toScreen(Vec2 p) const { return screen.center() + Vec2{(p.x - center.x) * zoom.x, (center.y - p.y) * zoom.y}; }
    Vec2 toPlane(Vec2 at) const {
        return center + Vec2{(at.x - screen.center().x) / zoom.x, (screen.center().y - at.y) / zoom.y};
    }
    Rect toScreen(const Rect& area) const { return Rect::around(toScreen(area.low()), toScreen(area.high())); }
    Rect visible() const { return Rect::around(toPlane(screen.low()), toPlane(screen.high())); }
    Point pixelAt(Vec2 at) const;
    /// A box that holds every pixel in view.
    PixelBox visiblePixels() const;

    /// Shows all of `extent` with square pixels, leaving `margin` screen pixels for labels, or less on a small screen.
    void fit(const Rect& extent, double margin);
    /// The same with no margin, so that it brings back a view that `visible` gave.
    void frame(const Rect& part);
    /// Shows exactly `extent`, stretched.
    void stretch(const Rect& extent);
    /// Keeps the point under `at` where it is.
    void zoomAt(Vec2 at, double factor);
    void pan(Vec2 screenOffset);
};

/// The part of a segment within a box, or of the endless line through it.
std::optional<Segment> clipToBox(const Segment& segment, const Rect& box, bool endless = false);

}  // namespace pixelstep
