#pragma once

#include "core/pixels/color.hpp"
#include "core/pixels/row_share.hpp"
#include "core/plane/geometry.hpp"
#include "core/tracing/result.hpp"

namespace pixelstep {

/// The half of a tracer that produces output. `Canvas` is a `Framebuffer` or a `PixelLog`.
template <class Canvas>
class Pen {
public:
    explicit Pen(Canvas& canvas, Color color = defaultPen, RowShare rows = {})
        : canvas_(canvas), color_(color), rows_(rows) {}

    void plot(std::int64_t x, std::int64_t y) { canvas_.plot(x, y, color_); }
    void plot(Point p) { canvas_.plot(p.x, p.y, color_); }
    void plot(Point p, Color color) { canvas_.plot(p.x, p.y, color); }
    /// Covers a share of a pixel, from 0 to 1.
    void cover(Point p, double coverage) { canvas_.cover(p.x, p.y, color_, coverage); }
    /// Plots the pixels xBegin ≤ x < xEnd of row y.
    void span(std::int64_t y, std::int64_t xBegin, std::int64_t xEnd) { canvas_.span(y, xBegin, xEnd, color_); }
    void span(std::int64_t y, std::int64_t xBegin, std::int64_t xEnd, Color color) {
        canvas_.span(y, xBegin, xEnd, color);
    }

    /// If the run is only being counted, counts this many single pixels and returns true: they need not be found.
    bool tally(std::int64_t pixels) {
        if constexpr (keepsCount) return canvas_.tally(pixels);
        return false;
    }

    Color color() const { return color_; }
    /// The pixels that can be seen. An algorithm may skip work that lies outside.
    PixelBox visibleArea() const { return canvas_.area(); }
    /// All, unless the algorithm `SharesRows`. Then other threads are drawing the rest, which it must leave alone.
    RowShare rows() const { return rows_; }
    Result& result() { return result_; }

protected:
    static constexpr bool keepsCount = requires(Canvas canvas) { canvas.pixelsWritten(); };

private:
    Canvas& canvas_;
    Color color_;
    RowShare rows_;
    Result result_;
};

/// A whole-number variable that stands for `*numerator / denominator`; see `inUnitsOf`.
template <class Number>
struct ScaledVariable {
    const Number* numerator;
    std::int64_t denominator;
};

/// For `watch`: shows a variable that the algorithm scaled up to keep it whole at its textbook size.
template <class Number>
ScaledVariable<Number> inUnitsOf(const Number& variable, std::int64_t denominator) {
    return {&variable, denominator};
}

}  // namespace pixelstep
