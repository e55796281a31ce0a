#pragma once

#include "core/tracing/named.hpp"

namespace pixelstep::clipping {

/// The line start + t·along, and a circle about the origin.
struct LineAndCircle {
    Vec2 start;
    Vec2 along;
    double radius;
    PIXELSTEP_FIELDS(start, along, radius)
};

/// How near the endless line comes to the centre. The method itself tests this without the root and the division.
inline double distanceOf(const LineAndCircle& problem) {
    const double run = length(problem.along);
    return run == 0 ? length(problem.start) : std::abs(cross(problem.start, problem.along)) / run;
}

struct RangeLeft {
    double first;
    double last;
    PIXELSTEP_FIELDS(first, last)
};

}  // namespace pixelstep::clipping
