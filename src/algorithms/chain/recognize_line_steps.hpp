#pragma once

#include "core/tracing/named.hpp"

namespace pixelstep::chain {

struct StrayCode {
    int code;
    PIXELSTEP_FIELDS(code)
};

struct BandTest {
    Point point;
    std::int64_t r;
    Point pivot{};  ///< What the band tilts about, if it does.
    PIXELSTEP_FIELDS(point, r, pivot)
};

struct Generated {
    std::int64_t x;
    std::int64_t y;
    int code;
    int given;  ///< The code that the chain has there.
    PIXELSTEP_FIELDS(x, y, code, given)
};

struct Matched {
    std::int64_t matched;
    std::size_t codes;
    PIXELSTEP_FIELDS(matched, codes)
};

}  // namespace pixelstep::chain
