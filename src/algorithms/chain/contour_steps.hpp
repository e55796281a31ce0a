#pragma once

#include "core/tracing/named.hpp"

namespace pixelstep::chain {

struct Look {
    int firstLook;
    int misses;
    int code;
    PIXELSTEP_FIELDS(firstLook, misses, code)
};

struct Advance {
    int code;
    Bits word;
    Point move;
    PIXELSTEP_FIELDS(code, word, move)
};

struct Stop {
    std::size_t bits;
    PIXELSTEP_FIELDS(bits)
};

/// The object is likely to be the background, and the sentence says so.
struct FramedStop {
    std::size_t bits;
    Word note{"frame"};
    PIXELSTEP_FIELDS(bits, note)
};

}  // namespace pixelstep::chain
