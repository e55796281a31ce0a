#pragma once

#include "code/python/machine/micropython.hpp"

namespace pixelstep::code::python {

/// Objects that we hold between calls.
struct Roots {
    /// Methods that stand before those of a built-in type, whose own table is read-only.
    struct Overlay {
        const mp_map_t* table;
        mp_map_t* additions;
    };

    Overlay overlays[12];
    std::size_t overlayCount;
    Object lastRaised;
    Object conversions[3];  ///< int, math.floor and math.trunc.
};

extern Roots roots;

/// Gives MicroPython an empty heap and stack, and starts it.
void startAfresh();
/// Keeps a copy of all of MicroPython's state, so that later runs need not load the built-ins again.
void keepSnapshot();
/// Returns to it, and says whether there was one.
bool restoreSnapshot();

}  // namespace pixelstep::code::python
