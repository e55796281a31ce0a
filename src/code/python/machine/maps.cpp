// Dictionaries that keep their order, in place of MicroPython's map.c.
//
// The rest of MicroPython walks `table[0 … alloc)` and skips the empty entries. So the entries lie there in the order
// that they were added, and a hash index to them follows in the same block.

#include <algorithm>
#include <bit>

#include "code/python/machine/hashing.hpp"
#include "code/python/machine/heap.hpp"

namespace pixelstep::code::python {
namespace {

struct Slot {
    std::uint32_t entry;  ///< From 1. An empty slot has 0.
    std::uint32_t hash;
};

std::size_t slotCount(std::size_t entries) {
    return std::bit_ceil(2 * entries);
}

/// How many entries have been taken, counting those since removed.
std::size_t& takenOf(const mp_map_t& map) {
    return *reinterpret_cast<std::size_t*>(map.table + map.alloc);
}

Slot* slotsOf(const mp_map_t& map) {
    return reinterpret_cast<Slot*>(&takenOf(map) + 1);
}

void allocate(mp_map_t& map, std::size_t entries) {
    const std::size_t bytes = entries * sizeof(mp_map_elem_t) + sizeof(std::size_t) + slotCount(entries) * sizeof(Slot);
    map.table = entries == 0 ? nullptr : static_cast<mp_map_elem_t*>(pixelstep_allocate(bytes, 0));
    map.alloc = entries;
    map.used = 0;
}

/// A name is found by its address, which is quicker than by its letters, for as long as every key is a name.
std::uint32_t scrambledHash(const mp_map_t& map, Object key) {
    if (map.alloc > largestInCache) pixelstep_charge(cacheMiss);
    const std::uint64_t hash = map.all_keys_are_qstrs ? reinterpret_cast<std::uintptr_t>(key) : hashOf(key);
    return static_cast<std::uint32_t>(hash * 0x9e3779b97f4a7c15U >> 32U);
}

mp_map_elem_t* append(mp_map_t& map, Object key, std::uint32_t hash) {
    const std::size_t mask = slotCount(map.alloc) - 1;
    std::size_t place = hash & mask;
    for (std::size_t stride = 1; slotsOf(map)[place].entry != 0; ++stride) {
        place = (place + stride) & mask;
        pixelstep_charge(2);
    }
    slotsOf(map)[place] = {static_cast<std::uint32_t>(++takenOf(map)), hash};
    ++map.used;
    mp_map_elem_t* const entry = &map.table[takenOf(map) - 1];
    *entry = {key, MP_OBJ_NULL};
    return entry;
}

void rebuild(mp_map_t& map, bool keysAreNames) {
    const mp_map_t old = map;
    mp_map_t rebuilt = map;
    rebuilt.all_keys_are_qstrs = keysAreNames;
    allocate(rebuilt, std::max<std::size_t>(4, 2 * old.used));
    Pin oldTable(old.table);
    Pin newTable(rebuilt.table);
    for (std::size_t i = 0; i < old.alloc && rebuilt.used + 1 < rebuilt.alloc; ++i) {
        const mp_map_elem_t entry = old.table[i];
        if (mp_map_slot_is_filled(&old, i))
            append(rebuilt, entry.key, scrambledHash(rebuilt, entry.key))->value = entry.value;
    }
    map = rebuilt;
    oldTable.release();
    newTable.release();
}

/// It works on a copy, since a key's `__eq__` may change the map.
mp_map_elem_t* find(const mp_map_t map, Object key, std::uint32_t hash) {
    if (map.used == 0) return nullptr;
    const std::size_t mask = slotCount(map.alloc) - 1;
    for (std::size_t place = hash & mask, stride = 1;; place = (place + stride++) & mask) {
        const Slot slot = slotsOf(map)[place];
        if (slot.entry == 0) return nullptr;
        mp_map_elem_t* const entry = &map.table[slot.entry - 1];
        if (entry->key == key) return entry;
        if (map.all_keys_are_qstrs) continue;
        pixelstep_charge(2);
        if (slot.hash != hash || entry->key == MP_OBJ_SENTINEL) continue;
        Pin table(map.table);
        const bool isEqual = pixelstep_equal(entry->key, key);
        table.release();
        if (isEqual) return entry;
    }
}

/// The tables of built-in types and modules, and a call's keywords, have no index.
mp_map_elem_t* findInFixed(const mp_map_t& map, Object key) {
    for (std::size_t i = 0; i < roots.overlayCount; ++i) {
        if (roots.overlays[i].table != &map) continue;
        if (mp_map_elem_t* added = mp_map_lookup(roots.overlays[i].additions, key, MP_MAP_LOOKUP)) return added;
    }
    const bool isName = mp_obj_is_qstr(key) && map.all_keys_are_qstrs;
    for (std::size_t i = 0; i < map.alloc; ++i) {
        if (map.table[i].key == key) return &map.table[i];
        if (!isName && mp_map_slot_is_filled(&map, i) && pixelstep_equal(map.table[i].key, key)) return &map.table[i];
    }
    return nullptr;
}

}  // namespace

extern "C" void mp_map_init(mp_map_t* map, std::size_t entries) {
    allocate(*map, std::min<std::size_t>(entries, 1U << 24U));
    map->all_keys_are_qstrs = 1;
    map->is_fixed = 0;
    map->is_ordered = 0;
}

extern "C" void mp_map_init_fixed_table(mp_map_t* map, std::size_t entries, const Object* table) {
    map->alloc = entries;
    map->used = entries;
    map->all_keys_are_qstrs = 1;
    map->is_fixed = 1;
    map->is_ordered = 1;
    map->table = reinterpret_cast<mp_map_elem_t*>(const_cast<Object*>(table));
}

extern "C" void mp_map_clear(mp_map_t* map) {
    mp_map_init(map, 0);
}

extern "C" void mp_map_deinit(mp_map_t* map) {
    mp_map_init(map, 0);
}

extern "C" mp_map_elem_t* mp_map_lookup(mp_map_t* map, Object key, mp_map_lookup_kind_t kind) {
    if (map->is_fixed && kind != MP_MAP_LOOKUP) mp_raise_NotImplementedError(MP_ERROR_TEXT("changing __dict__"));
    if (map->is_fixed) return findInFixed(*map, key);
    // dict.copy() copies the entries without their index.
    if (map->used > 0 && takenOf(*map) == 0) rebuild(*map, map->all_keys_are_qstrs);
    if (map->all_keys_are_qstrs && !mp_obj_is_qstr(key)) {
        if (map->used > 0) rebuild(*map, false);
        map->all_keys_are_qstrs = 0;
    }

    const std::uint32_t hash = scrambledHash(*map, key);
    mp_map_elem_t* const found = find(*map, key, hash);
    if (found != nullptr && kind == MP_MAP_LOOKUP_REMOVE_IF_FOUND && found->key != MP_OBJ_SENTINEL && map->used > 0) {
        found->key = MP_OBJ_SENTINEL;
        --map->used;
    }
    if (found != nullptr || kind != MP_MAP_LOOKUP_ADD_IF_NOT_FOUND) return found;
    if (map->alloc == 0 || takenOf(*map) == map->alloc) rebuild(*map, map->all_keys_are_qstrs);
    return append(*map, key, hash);
}

}  // namespace pixelstep::code::python
