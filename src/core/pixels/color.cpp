#include "core/pixels/color.hpp"

#include <algorithm>
#include <cmath>

namespace pixelstep {

Color blend(Color top, Color bottom, double coverage) {
    // A trace keeps coverage in single precision, and drawing directly must round as replaying it does.
    coverage = static_cast<float>(coverage);
    const double topWeight = std::clamp(coverage, 0.0, 1.0) * top.alpha();
    const double bottomWeight = bottom.alpha() * (1 - topWeight / 255);
    const double alpha = topWeight + bottomWeight;
    if (alpha <= 0) return transparent;

    const auto mix = [&](unsigned above, unsigned below) {
        return static_cast<unsigned>(std::lround((above * topWeight + below * bottomWeight) / alpha));
    };
    return Color::rgba(mix(top.red(), bottom.red()), mix(top.green(), bottom.green()), mix(top.blue(), bottom.blue()),
                       static_cast<unsigned>(std::lround(alpha)));
}

}  // namespace pixelstep
