// Included ahead of MicroPython's dicts and sets, whose iterators may pass any number of empty places.
#pragma once

#include "hooks.h"

// A frozenset's hash recurses through those within it.
#define mp_unary_op(operation, object) (mp_cstack_check(), mp_unary_op(operation, object))

#define mp_map_slot_is_filled(map, place) (pixelstep_charge(2), mp_map_slot_is_filled(map, place))
#define mp_set_slot_is_filled(set, place) (pixelstep_charge(2), mp_set_slot_is_filled(set, place))
