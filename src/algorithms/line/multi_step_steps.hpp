#pragma once

#include "core/tracing/named.hpp"

namespace pixelstep::lines {

/// Which of the four ways two moves went.
struct Pattern {
    int pattern;
    PIXELSTEP_FIELDS(pattern)
};

struct BothEnds {
    Point front;
    Point back;
    PIXELSTEP_FIELDS(front, back)
};

struct Run {
    std::int64_t length;
    Point first;
    Point last;
    PIXELSTEP_FIELDS(length, first, last)
};

struct Rounds {
    std::int64_t rounds;
    PIXELSTEP_FIELDS(rounds)
};

}  // namespace pixelstep::lines
