#pragma once

#include "core/tracing/named.hpp"

namespace pixelstep::curve {

// What the steps of the curves that are drawn by integer differences tell.

/// One coordinate, in pixels.
struct Differences {
    Tag axis;
    double value;
    double first;
    double second;
    double third;
    PIXELSTEP_FIELDS(axis, value, first, second, third)
};

struct Reached {
    Point pixel;
    PIXELSTEP_FIELDS(pixel)
};

struct Strode {
    Point pixel;  ///< Where the double step ends, or the one halfway.
    Point move;   ///< Of the whole double step.
    PIXELSTEP_FIELDS(pixel, move)
};

struct Passed {
    Point pixel;
    Point middle;
    int drawn;  ///< How many of the two are new.
    PIXELSTEP_FIELDS(pixel, middle, drawn)
};

struct Rounds {
    std::int64_t rounds;
    PIXELSTEP_FIELDS(rounds)
};

inline Passed passed(Point from, Point middle, Point to) {
    return {to, middle, (middle != from ? 1 : 0) + (to != middle ? 1 : 0)};
}

Differences inPixels(const char* name, const auto& axis) {
    const auto unscaled = [&](auto scaled) {
        return static_cast<double>(raw(scaled)) / static_cast<double>(raw(axis.onePixel));
    };
    return {{name},
            static_cast<double>(raw(axis.pixel)) + unscaled(axis.rest) - 0.5,
            unscaled(axis.first),
            unscaled(axis.second),
            unscaled(axis.third)};
}

/// Shows both of a curve's `DifferencedAxis` in the table "differences".
template <class Axis, class Tracer>
void showDifferences(const Axis& x, const Axis& y, Tracer& t) {
    if constexpr (Tracer::records) {
        const std::array rows{inPixels("x", x), inPixels("y", y)};
        t.table("differences", rows);
        t.set("_point", Vec2{rows[0].value, rows[1].value});
    }
}

}  // namespace pixelstep::curve
