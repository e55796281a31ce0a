#pragma once

#include <optional>
#include <vector>

#include "study/session.hpp"

namespace pixelstep {

/// The inputs on which the sides of a comparison can be timed fairly.
///
/// Every call first reads its parameters, which takes longer than drawing a short line. So a small shape is also
/// drawn enlarged, and only the extra time is charged, to the extra pixels.
struct TimingPlan {
    struct Job {
        Input input;
        std::int64_t pixels = 0;
    };

    std::vector<Job> given;
    std::vector<Job> enlarged;  ///< Empty if the sides are timed only as they are given.
    std::int64_t enlargement = 1;
    PixelBox givenBounds;
    PixelBox enlargedBounds;
};

/// Nothing if a run is too short to time and cannot be enlarged, or is too large for a framebuffer.
std::optional<TimingPlan> planTiming(const std::vector<Session>& sides);

/// For each side, the nanoseconds for a pixel, or for a run if it draws none. It takes a few milliseconds a side.
/// Nothing if the clock is too coarse or the figures are lost in its noise.
std::optional<std::vector<double>> timeSides(const TimingPlan& plan);

}  // namespace pixelstep
