#pragma once

#include "core/tracing/named.hpp"

namespace pixelstep::lines {

struct GreyScale {
    std::int64_t full;  ///< The brightest level.
    std::int64_t levelChange;
    Fraction restChange;
    PIXELSTEP_FIELDS(full, levelChange, restChange)
};

struct GreyPair {
    Point nearPixel;
    std::int64_t nearLevel;
    Point farPixel;
    std::int64_t full;
    PIXELSTEP_FIELDS(nearPixel, nearLevel, farPixel, full)
};

}  // namespace pixelstep::lines
