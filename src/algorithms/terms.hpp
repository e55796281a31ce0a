#pragma once

#include <array>

#include "core/tracing/value.hpp"

namespace pixelstep {

/// "<", "=" or ">", as the value compares with zero.
template <class Number>
Tag relationToZero(Number value) {
    return {value < 0 ? "<" : (value > 0 ? ">" : "=")};
}

/// "E", "NE" and so on, for a move to one of the eight neighbours.
inline Tag compassName(Point move) {
    constexpr std::array names{"SW", "S", "SE", "W", "·", "E", "NW", "N", "NE"};
    return {names[3 * (move.y + 1) + move.x + 1]};
}

}  // namespace pixelstep
