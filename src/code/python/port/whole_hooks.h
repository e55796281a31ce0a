// Included ahead of MicroPython's objint.c. The macro uses `self_in` of the one function there that prints.
#pragma once

#include "hooks.h"

// NumPy's True is the element 1.
#define mp_print_str(print, digits) mp_print_str(print, pixelstep_whole_text(self_in, digits))
