#pragma once

// An *element* is a number that came out of NumPy, or was computed from one. It is an ordinary int or float, except
// that dividing it by zero, or by it when it is zero, is no error. Its mark is that its block of the heap is larger
// than a number needs, so nothing else has to know of it.

#include "code/python/machine/micropython.hpp"

namespace pixelstep::code::python {

/// Anything but an int or a float is given back as it is.
Object asElement(Object number);

/// A long integer, such as a whole element, as a small integer, if it fits one. Anything else is given back as it is.
/// It allocates nothing.
Object asSmallInteger(Object object);

/// NumPy's answer for `/`, `//`, `%` or `divmod` with a divisor of zero, and otherwise null.
Object dividedByZero(mp_binary_op_t operation, Object left, Object right);

}  // namespace pixelstep::code::python
