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
        runsMet_ = 0;
        repaints_.clear();
        repaintsShown_ = 0;
    }

    const std::uint32_t wanted = trace->steps[step].runsEnd;
    for (; repaintsShown_ > 0 && repaints_[repaintsShown_ - 1].run >= wanted; --repaintsShown_) {
        paint(repaints_[repaintsShown_ - 1], repaints_[repaintsShown_ - 1].before);
    }
    for (; repaintsShown_ < repaints_.size() && repaints_[repaintsShown_].run < wanted; ++repaintsShown_) {
        paint(repaints_[repaintsShown_], repaints_[repaintsShown_].after);
    }
    for (; runsMet_ < wanted; ++runsMet_) meet(runsMet_);
}

void PixelLayer::meet(std::uint32_t index) {
    const PixelRun& run = trace_->pixels.runs()[index];
    const PixelBox cells =
        reduced({run.x, run.y, std::int64_t{run.x} + run.length - 1, run.y}, shift_).intersection(framebuffer_.area());
    if (cells.empty()) return;

    for (std::int64_t x = cells.xmin; x <= cells.xmax;) {
        const std::int64_t first = x;
        const Color before = framebuffer_.at(x, cells.ymin);
        while (x <= cells.xmax && framebuffer_.at(x, cells.ymin) == before) ++x;
        const Color after = run.coverage < 1 ? blend(run.color, before, run.coverage) : run.color;
        if (after == before) continue;
        const auto [left, y] = xyCast<std::int32_t>(Point{first, cells.ymin});
        repaints_.push_back({index, left, y, static_cast<std::int32_t>(x - first), before, after});
        paint(repaints_.back(), after);
        ++repaintsShown_;
    }
}

}  // namespace pixelstep
