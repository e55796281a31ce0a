#pragma once

#include <memory>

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
    Object arrayClass;      ///< See arrays.hpp.
    Object arrayFields[6];
};

extern Roots roots;

/// Gives MicroPython an empty heap and stack, and starts it.
void startAfresh();

/// A copy of all of MicroPython's state. Returning to one is far quicker than loading the libraries again.
struct Snapshot;
/// Ends the run if there is no room for it.
void takeSnapshot(std::shared_ptr<const Snapshot>& snapshot);
void restoreSnapshot(const Snapshot& snapshot);

}  // namespace pixelstep::code::python
