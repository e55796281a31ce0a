#pragma once

#include "core/tracing/named.hpp"

namespace pixelstep::chain {

struct BendRow {
    std::int64_t i;
    Point pixel;
    std::int64_t k;
    double angle;
    PIXELSTEP_FIELDS(i, pixel, k, angle)
};

struct CodeChange {
    Point pixel;
    int arriving;
    int leaving;
    PIXELSTEP_FIELDS(pixel, arriving, leaving)
};

struct SupportEnd {
    Word reason;
    PIXELSTEP_FIELDS(reason)
};

struct Arms {
    Point pixel;
    Point back;
    Point ahead;
    PIXELSTEP_FIELDS(pixel, back, ahead)
};

/// A bend, and the sharpest one within its reach.
struct Rivalry {
    Point pixel;
    std::int64_t reach;
    Point sharpest;
    double sharpestAngle;
    PIXELSTEP_FIELDS(pixel, reach, sharpest, sharpestAngle)
};

struct CornerCount {
    std::int64_t corners;
    PIXELSTEP_FIELDS(corners)
};

}  // namespace pixelstep::chain
