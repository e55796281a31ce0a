// MicroPython asks each port for this file. Ours has no hardware.
#pragma once

#define mp_hal_pin_obj_t
