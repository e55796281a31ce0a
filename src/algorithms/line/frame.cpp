#include "algorithms/line/frame.hpp"

#include "core/base/limits.hpp"

namespace pixelstep {

void LineFrame::skipInvisible(const PixelBox& visible, Tie tie) {
    if (du <= limits::imageSide) return;

    const std::int64_t roundsToLow = su * ((steep ? visible.ymin : visible.xmin) - u0);
    const std::int64_t roundsToHigh = su * ((steep ? visible.ymax : visible.xmax) - u0);
    const std::int64_t last = std::clamp<std::int64_t>(std::max(roundsToLow, roundsToHigh), 0, du);
    const std::int64_t first = std::clamp<std::int64_t>(std::min(roundsToLow, roundsToHigh), 0, last);

    // After k rounds the true line has moved k·dv/du along v, and the pixel is the nearest one to that.
    const std::int64_t climbs = (2 * first * dv + du - (tie == Tie::Stay ? 1 : 0)) / (2 * du);
    uFirst = u0 + su * first;
    vFirst = v0 + sv * climbs;
    uLast = u0 + su * last;
    lead = 2 * (first * dv - climbs * du);
}

double LineFrame::vAt(std::int64_t u) const {
    const auto rise = static_cast<double>(sv * dv * su * (u - u0));
    return static_cast<double>(v0) + (du == 0 ? 0 : rise / static_cast<double>(du));
}

}  // namespace pixelstep
