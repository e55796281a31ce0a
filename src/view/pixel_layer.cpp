#include "view/pixel_layer.hpp"

namespace pixelstep {
namespace {

PixelBox reduced(const PixelBox& box, int shift) {
    return box.empty() ? box : PixelBox{box.xmin >> shift, box.ymin >> shift, box.xmax >> shift, box.ymax >> shift};
}

}  // namespace

void PixelLayer::show(const std::shared_ptr<const Trace>& trace, std::size_t step, const Viewport& view) {
    const int shift = std::max(0, static_cast<int>(std::ceil(-std::log2(view.zoom.x))));
    const PixelBox drawn = reduced(trace->pixels.bounds(), shift);
    const PixelBox seen = reduced(view.visiblePixels(), shift);
    const PixelBox needed = seen.intersection(drawn);

    if (trace != trace_ || shift != shift_ || !(needed.empty() || framebuffer_.area().contains(needed))) {
        constexpr std::int64_t roomToPan = 192;
        trace_ = trace;
        shift_ = shift;
        framebuffer_ = Framebuffer(seen.grown(roomToPan).intersection(drawn));
        runsApplied_ = 0;
        overwritten_.clear();
    }

    const std::size_t wanted = trace->steps[step].runsEnd;
    for (; !overwritten_.empty() && overwritten_.back().run >= wanted; overwritten_.pop_back()) {
        overwritten_.back().pixels.drawOn(framebuffer_);
    }
    for (; runsApplied_ < wanted; ++runsApplied_) apply(runsApplied_);
    runsApplied_ = wanted;
}

void PixelLayer::apply(std::size_t index) {
    PixelRun run = trace_->pixels.runs()[index];
    const PixelBox cells =
        reduced({run.x, run.y, std::int64_t{run.x} + run.length - 1, run.y}, shift_).intersection(framebuffer_.area());
    if (cells.empty()) return;
    run.x = static_cast<std::int32_t>(cells.xmin);
    run.y = static_cast<std::int32_t>(cells.ymin);
    run.length = static_cast<std::int32_t>(cells.size().x + 1);

    for (std::int32_t i = 0; i < run.length; ++i) {
        const Color old = framebuffer_.at(run.x + i, run.y);
        if (i > 0 && overwritten_.back().pixels.color == old) {
            ++overwritten_.back().pixels.length;
        } else {
            overwritten_.push_back({index, {run.x + i, run.y, 1, old, 1}});
        }
    }
    run.drawOn(framebuffer_);
}

}  // namespace pixelstep
