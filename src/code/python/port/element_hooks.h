// Included ahead of MicroPython's objfloat.c and objlist.c. machine/elements.hpp says what an element is.
#pragma once

#include "hooks.h"
#include "py/formatfloat.h"

// float() of an element makes a new, plain number.
#undef mp_obj_is_float
#define mp_obj_is_float(object) (mp_obj_is_type(object, &mp_type_float) && !pixelstep_is_element(object))

// A float32 is printed with no more digits than it has. `o_in` is the number, in the one function that prints.
#undef mp_format_float
#define mp_format_float(value, ...) pixelstep_float_repr(pixelstep_printed_real(o_in), __VA_ARGS__)

// list.insert takes its index for a small integer without looking.
#undef MP_OBJ_SMALL_INT_VALUE
#define MP_OBJ_SMALL_INT_VALUE(object) mp_obj_get_int(object)
