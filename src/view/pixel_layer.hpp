#pragma once

#include <memory>
#include <vector>

#include "core/framebuffer.hpp"
#include "core/trace.hpp"
#include "view/viewport.hpp"

namespace pixelstep {

/// The software framebuffer behind a canvas: a trace's pixels as they stand at one step.
///
/// The plane is far too large to hold, so the framebuffer covers only what has been drawn near the view. Zoomed
/// out until pixels are smaller than the screen's, each of its cells stands for 2^shift of them each way, so
/// that a thin line never vanishes. Between steps it applies the writes in between, or takes them back.
class PixelLayer {
public:
    void show(const std::shared_ptr<const Trace>& trace, std::size_t step, const Viewport& view);

    const Framebuffer& framebuffer() const { return framebuffer_; }
    int shift() const { return shift_; }
    Color colorAt(Point pixel) const { return framebuffer_.at(pixel.x >> shift_, pixel.y >> shift_); }

private:
    /// What a run painted over.
    struct Overwritten {
        std::size_t run;
        PixelRun pixels;
    };

    void apply(std::size_t index);

    std::shared_ptr<const Trace> trace_;
    Framebuffer framebuffer_;
    int shift_ = 0;
    std::size_t runsApplied_ = 0;
    std::vector<Overwritten> overwritten_;
};

}  // namespace pixelstep
