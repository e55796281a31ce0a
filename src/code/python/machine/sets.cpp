// Sets that place their items as CPython's setobject.c does, and so list them in the same order.

#include <algorithm>
#include <bit>
#include <utility>

#include "code/python/machine/hashing.hpp"

namespace pixelstep::code::python {
namespace {

constexpr std::size_t smallest = 8;
constexpr std::size_t neighboursTried = 9;

/// How many places have been taken, counting those of removed items. It follows them in the same block.
std::size_t& takenOf(const mp_set_t& set) {
    return *reinterpret_cast<std::size_t*>(set.table + set.alloc);
}

void allocate(mp_set_t& set, std::size_t places) {
    set.table = static_cast<Object*>(pixelstep_allocate((places + 1) * sizeof(Object), 0));
    set.alloc = places;
    set.used = 0;
}

bool isSame(Object held, Object item, std::uint64_t hash) {
    if (held == item) return true;
    // A class's `__eq__` often fails on an object of another class, which CPython would not show it.
    if ((isInstance(held) || isInstance(item)) && hashOf(held) != hash) return false;
    return pixelstep_equal(held, item);
}

/// The item's place, or else the empty one where it belongs. It works on a copy, since `__eq__` may change the set.
Object* placeOf(const mp_set_t set, Object item, bool isKnownNew) {
    const std::uint64_t hash = hashOf(item);
    const std::size_t mask = set.alloc - 1;
    Object* vacated = nullptr;
    for (std::uint64_t start = hash & mask, rest = hash;; rest >>= 5U, start = (start * 5 + 1 + rest) & mask) {
        pixelstep_charge(set.alloc > largestInCache ? cacheMiss : 10);
        const std::size_t last = start + neighboursTried <= mask ? start + neighboursTried : start;
        for (Object* place = set.table + start; place <= set.table + last; ++place) {
            if (*place == MP_OBJ_NULL) return vacated != nullptr ? vacated : place;
            if (*place == MP_OBJ_SENTINEL) {
                vacated = place;
            } else if (!isKnownNew && isSame(*place, item, hash)) {
                return place;
            }
        }
    }
}

void grow(mp_set_t& set) {
    const mp_set_t old = set;
    mp_set_t grown;
    allocate(grown, std::max(smallest, std::bit_ceil(old.used * (old.used > 50'000 ? 2 : 4) + 1)));
    Pin oldTable(old.table);
    Pin newTable(grown.table);
    for (std::size_t i = 0; i < old.alloc; ++i) {
        if (mp_set_slot_is_filled(&old, i)) *placeOf(grown, old.table[i], true) = old.table[i];
    }
    takenOf(grown) = grown.used = old.used;
    set = grown;
    oldTable.release();
    newTable.release();
}

}  // namespace

// set.copy() asks for the size of the table that it then copies.
extern "C" void mp_set_init(mp_set_t* set, std::size_t places) {
    allocate(*set, places > smallest && std::has_single_bit(places) ? places : smallest);
}

extern "C" void mp_set_clear(mp_set_t* set) {
    allocate(*set, smallest);
}

extern "C" Object mp_set_lookup(mp_set_t* set, Object item, mp_map_lookup_kind_t kind) {
    if (takenOf(*set) == 0) takenOf(*set) = set->alloc - std::count(set->table, set->table + set->alloc, MP_OBJ_NULL);
    Object* volatile const table = set->table;
    Object* const place = placeOf(*set, item, false);
    if (set->table != table) mp_raise_msg(&mp_type_RuntimeError, MP_ERROR_TEXT("set changed while it was searched"));
    const Object held = *place;
    if (held != MP_OBJ_NULL && held != MP_OBJ_SENTINEL) {
        if ((kind & MP_MAP_LOOKUP_REMOVE_IF_FOUND) != 0) {
            *place = MP_OBJ_SENTINEL;
            --set->used;
        }
        return held;
    }
    if ((kind & MP_MAP_LOOKUP_ADD_IF_NOT_FOUND) == 0) return MP_OBJ_NULL;
    *place = item;
    ++set->used;
    if (held == MP_OBJ_NULL && ++takenOf(*set) * 5 >= (set->alloc - 1) * 3) grow(*set);
    return item;
}

extern "C" Object mp_set_remove_first(mp_set_t* set) {
    for (std::size_t i = 0; i < set->alloc; ++i) {
        if (!mp_set_slot_is_filled(set, i)) continue;
        pixelstep_charge(static_cast<std::int64_t>(i));
        --set->used;
        return std::exchange(set->table[i], MP_OBJ_SENTINEL);
    }
    return MP_OBJ_NULL;
}

}  // namespace pixelstep::code::python
