#include "code/python/machine/arrays.hpp"

#include <algorithm>
#include <array>
#include <iterator>

#include "code/python/machine/elements.hpp"
#include "code/python/machine/heap.hpp"

namespace pixelstep::code::python {
namespace {

enum Field : std::uint8_t { Shape, Type, Data, Start, Strides, Code };
constexpr std::array fieldNames{"shape", "dtype", "_data", "_start", "_strides", "_code"};
static_assert(fieldNames.size() == std::size(Roots().arrayFields));

Object fieldOf(Object instance, Field field) {
    if (!isInstance(instance)) return mp_const_none;
    const mp_map_elem_t* entry =
        mp_map_lookup(&static_cast<mp_obj_instance_t*>(instance)->members, roots.arrayFields[field], MP_MAP_LOOKUP);
    return entry != nullptr ? entry->value : mp_const_none;
}

Object newView(Object array, mp_int_t start, Objects shape, Objects strides) {
    const std::array<Object, Code> values{mp_obj_new_tuple(shape.size(), shape.data()), fieldOf(array, Type),
                                          fieldOf(array, Data), mp_obj_new_int(start),
                                          mp_obj_new_tuple(strides.size(), strides.data())};
    auto* const view = static_cast<mp_obj_instance_t*>(pixelstep_allocate(sizeof(mp_obj_instance_t), 0));
    view->base.type = static_cast<const mp_obj_type_t*>(roots.arrayClass);
    mp_map_init(&view->members, values.size() + 1);
    for (std::size_t i = 0; i < values.size(); ++i)
        mp_map_lookup(&view->members, roots.arrayFields[i], MP_MAP_LOOKUP_ADD_IF_NOT_FOUND)->value = values[i];
    return view;
}

/// What the array would keep for the value. Null unless that is plain to see.
Object storedAs(Dtype type, Object value) {
    if (type == truthType) return mp_obj_is_bool(value) ? value : MP_OBJ_NULL;
    if (type == realType && isA(value, mp_type_float)) return pixelstep_is_element(value) ? MP_OBJ_NULL : value;
    value = asSmallInteger(value);
    if (!mp_obj_is_small_int(value)) return MP_OBJ_NULL;
    if (type == realType) return mp_obj_new_float(mp_obj_get_float(value));
    return type.isWhole() && type.holds(MP_OBJ_SMALL_INT_VALUE(value)) ? value : MP_OBJ_NULL;
}

/// Stores numbers side by side, or says that it cannot.
bool store(Object data, mp_int_t start, Dtype type, Objects values) {
    constexpr std::size_t mostChannels = 4;
    std::array<Object, mostChannels> stored{};
    if (values.size() > mostChannels || start + values.size() > itemsOf(data).size()) return false;
    for (std::size_t i = 0; i < values.size(); ++i) {
        stored[i] = storedAs(type, values[i]);
        if (stored[i] == MP_OBJ_NULL) return false;
    }
    std::copy_n(stored.begin(), values.size(), static_cast<mp_obj_list_t*>(data)->items + start);
    return true;
}

}  // namespace

void adoptArrayClass(Object type) {
    if (!isA(type, mp_type_type) || !mp_obj_is_instance_type(static_cast<const mp_obj_type_t*>(type))) return;
    for (std::size_t i = 0; i < fieldNames.size(); ++i) roots.arrayFields[i] = newName(fieldNames[i]);
    roots.arrayClass = type;
}

Object subscriptArray(Object base, Object index, Object value) {
    if (roots.arrayClass == MP_OBJ_NULL || !isA(base, *static_cast<const mp_obj_type_t*>(roots.arrayClass)) ||
        value == MP_OBJ_NULL)
        return MP_OBJ_NULL;
    pixelstep_charge(80);
    Objects shape = itemsOf(fieldOf(base, Shape));
    Objects strides = itemsOf(fieldOf(base, Strides));
    const Objects indices = isA(index, mp_type_tuple) ? itemsOf(index) : Objects(&index, 1);
    const Object data = fieldOf(base, Data);
    if (indices.empty() || indices.size() > shape.size() || strides.size() != shape.size() || !isA(data, mp_type_list))
        return MP_OBJ_NULL;

    // A program can set these fields, so the sum may wrap, and is checked before it is used.
    auto sum = static_cast<mp_uint_t>(mp_obj_get_int(fieldOf(base, Start)));
    for (std::size_t axis = 0; axis < indices.size(); ++axis) {
        const Object number = asSmallInteger(asPlainTruth(indices[axis]));
        if (!mp_obj_is_small_int(number)) return MP_OBJ_NULL;
        const mp_int_t place = MP_OBJ_SMALL_INT_VALUE(number);
        if (place < 0 || place >= mp_obj_get_int(shape[axis])) return MP_OBJ_NULL;
        sum += static_cast<mp_uint_t>(place) * static_cast<mp_uint_t>(mp_obj_get_int(strides[axis]));
    }
    if (sum >= itemsOf(data).size()) return MP_OBJ_NULL;
    const auto start = static_cast<mp_int_t>(sum);
    shape = shape.subspan(indices.size());
    strides = strides.subspan(indices.size());
    if (value == MP_OBJ_SENTINEL && !shape.empty()) return newView(base, start, shape, strides);

    const Dtype type = Dtype::ofCode(mp_obj_get_int(fieldOf(fieldOf(base, Type), Code)));
    if (value == MP_OBJ_SENTINEL) return asElement(itemsOf(data)[sum], type);
    if (shape.empty()) return store(data, start, type, {&value, 1}) ? mp_const_none : MP_OBJ_NULL;
    const bool isColor = shape.size() == 1 && strides[0] == MP_OBJ_NEW_SMALL_INT(1) &&
                         (isA(value, mp_type_tuple) || isA(value, mp_type_list)) && shape[0] == mp_obj_len(value);
    return isColor && store(data, start, type, itemsOf(value)) ? mp_const_none : MP_OBJ_NULL;
}

}  // namespace pixelstep::code::python
