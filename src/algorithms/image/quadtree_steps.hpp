#pragma once

#include "core/tracing/named.hpp"

namespace pixelstep::image::quadtree {

struct Root {
    std::int64_t rootSide;
    PIXELSTEP_FIELDS(rootSide)
};

struct Leaf {
    std::int64_t darkest;
    std::int64_t lightest;
    std::int64_t mean;
    PIXELSTEP_FIELDS(darkest, lightest, mean)
};

struct Split {
    std::int64_t darkest;
    std::int64_t lightest;
    std::int64_t half;
    PIXELSTEP_FIELDS(darkest, lightest, half)
};

struct Descent {
    Point middle;
    Word quarter;
    Tag xTest;
    Tag yTest;
    PIXELSTEP_FIELDS(middle, quarter, xTest, yTest)
};

struct Outside {
    std::int64_t leaves;
    std::int64_t pixels;
    PIXELSTEP_FIELDS(leaves, pixels)
};

struct Found {
    std::int64_t leaves;
    std::int64_t pixels;
    std::int64_t mean;
    PIXELSTEP_FIELDS(leaves, pixels, mean)
};

inline Descent descent(Point pixel, Point middle, std::size_t quarter) {
    constexpr std::array names{"NW", "NE", "SW", "SE"};
    const auto test = [](std::int64_t value, std::int64_t limit) { return Tag{value >= limit ? "≥ #" : "< #", limit}; };
    return {middle, {names[quarter]}, test(pixel.x, middle.x), test(pixel.y, middle.y)};
}

}  // namespace pixelstep::image::quadtree
