#pragma once

// A fill reads each pixel of an array four times. So the plainest indexing of numpy/_array.py's `ndarray`, by whole
// numbers, is done here. All else, and every error, is left to the class.

#include "code/python/machine/micropython.hpp"

namespace pixelstep::code::python {

void adoptArrayClass(Object type);

/// As `pixelstep_subscript`. Null if it is for the class to do.
Object subscriptArray(Object base, Object index, Object value);

}  // namespace pixelstep::code::python
