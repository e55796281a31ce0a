#pragma once

#include <deque>
#include <memory>

#include "core/pixels/framebuffer.hpp"
#include "core/tracing/trace.hpp"
#include "view/viewport.hpp"

namespace pixelstep {

/// The software framebuffer behind a canvas: a trace's pixels as they stand at one step.
///
/// The plane is far too large to hold, so the framebuffer covers only what has been drawn near the view. Zoomed
/// out until pixels are smaller than the screen's, each of its cells stands for 2^shift of them each way, so
/// that a thin line never vanishes. It keeps the writes that changed a cell, and between steps makes those again
/// or takes them back; zoomed out, they are few.
class PixelLayer {
public:
    void show(const std::shared_ptr<const Trace>& trace, std::size_t step, const Viewport& view);

    const Framebuffer& framebuffer() const { return framebuffer_; }
    int shift() const { return shift_; }
    Color colorAt(Point pixel) const { return framebuffer_.at(pixel.x >> shift_, pixel.y >> shift_); }

private:
    /// A stretch of cells that a run turned from one colour to another.
    struct Repaint {
        std::uint32_t run;
        std::int32_t x;
        std::int32_t y;
        std::int32_t length;
        Color before;
        Color after;
    };

    void meet(std::uint32_t index);
    void paint(const Repaint& cells, Color color) {
        framebuffer_.span(cells.y, cells.x, std::int64_t{cells.x} + cells.length, color);
    }

    std::shared_ptr<const Trace> trace_;
    Framebuffer framebuffer_;
    int shift_ = 0;
    std::uint32_t runsMet_ = 0;
    std::deque<Repaint> repaints_;  ///< Those of all the runs met so far.
    std::size_t repaintsShown_ = 0;
};

}  // namespace pixelstep
