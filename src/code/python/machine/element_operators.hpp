#pragma once

// The arithmetic of NumPy's single numbers, as NumPy 2 does it: a result has a dtype and wraps round within it, and
// dividing by zero is no error.

#include "code/python/machine/micropython.hpp"

namespace pixelstep::code::python {

using PlainOperator = Object (*)(mp_binary_op_t operation, Object left, Object right);

/// Both are numbers, and at least one is an element. `operation` is not an in-place one, and `plain` does it as
/// Python would.
Object combineElements(mp_binary_op_t operation, Object left, Object right, PlainOperator plain);

}  // namespace pixelstep::code::python
