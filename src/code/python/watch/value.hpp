#pragma once

#include <optional>

#include "code/python/machine/micropython.hpp"

namespace pixelstep::code::python {

/// Looks into a Python value without running any of its code or allocating, so watching cannot change a run.
/// It is an object, or else a row of an array, which has no object of its own.
class Value {
public:
    Value() = default;
    explicit Value(Object object);

    bool exists() const { return object_ != MP_OBJ_NULL; }
    Object object() const { return object_; }
    /// Of an int or a float.
    std::optional<double> number() const;

    /// Of a list, a tuple, a set, a dict, a deque or an array.
    std::optional<std::size_t> length() const;
    bool isDict() const { return isA(object_, mp_type_dict); }
    bool isSet() const { return isA(object_, mp_type_set) || isA(object_, mp_type_frozenset); }

    /// Calls `visit(key, element)` for up to `count` elements from `first`. Only a dict's have keys.
    template <class Visit>
    void forEachElement(std::size_t first, std::size_t count, Visit visit) const;
    /// Calls `visit(name, value)` for each field of an object or a named tuple, but for those that begin with `_`.
    template <class Visit>
    void forEachField(Visit visit) const;

    /// These give a value that does not exist if there is no such thing.
    Value field(std::string_view name) const;
    Value at(Value index) const;

private:
    Value element(std::size_t index) const;
    bool isArray() const { return isInstance(object_) && field("_strides").exists(); }
    /// One of the whole numbers in an array's `shape` or `_strides`.
    std::int64_t ofAxis(std::string_view tuple) const;
    const mp_map_t* members() const {
        return isInstance(object_) ? &static_cast<mp_obj_instance_t*>(object_)->members : nullptr;
    }
    std::span<const qstr> tupleFields() const;
    const mp_set_t& set() const;

    Object object_ = MP_OBJ_NULL;
    std::size_t axis_ = 0;
    std::int64_t offset_ = 0;
};

template <class Visit>
void Value::forEachElement(std::size_t first, std::size_t count, Visit visit) const {
    const std::size_t end = std::min(length().value_or(0), first + count);
    if (isDict()) {
        const mp_map_t& map = static_cast<mp_obj_dict_t*>(object_)->map;
        for (std::size_t place = 0, index = 0; index < end && place < map.alloc; ++place) {
            if (mp_map_slot_is_filled(&map, place) && index++ >= first)
                visit(Value(map.table[place].key), Value(map.table[place].value));
        }
    } else if (isSet()) {
        for (std::size_t place = 0, index = 0; index < end && place < set().alloc; ++place) {
            if (mp_set_slot_is_filled(&set(), place) && index++ >= first) visit(Value(), Value(set().table[place]));
        }
    } else {
        for (std::size_t index = first; index < end; ++index) visit(Value(), element(index));
    }
}

template <class Visit>
void Value::forEachField(Visit visit) const {
    const std::span<const qstr> names = tupleFields();
    for (std::size_t i = 0; i < names.size(); ++i) visit(std::string_view(qstr_str(names[i])), element(i));
    const mp_map_t* map = members();
    for (std::size_t place = 0; map != nullptr && place < map->alloc; ++place) {
        if (!mp_map_slot_is_filled(map, place)) continue;
        const std::string_view name = textOf(map->table[place].key);
        if (!name.starts_with('_')) visit(name, Value(map->table[place].value));
    }
}

}  // namespace pixelstep::code::python
