#pragma once

#include "code/python/machine/micropython.hpp"

namespace pixelstep::code::python {

/// Each look into a larger table is charged for waiting on the memory.
inline constexpr std::size_t largestInCache = 30'000;
inline constexpr std::int64_t cacheMiss = 200;

/// CPython's hash for numbers and tuples of them, so that a set of pixels comes out in the same order.
/// MicroPython's own hash of a tuple is the sum of its items, which is the same all along a diagonal.
std::uint64_t hashOf(Object object);

}  // namespace pixelstep::code::python
