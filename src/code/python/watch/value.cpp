#include "code/python/watch/value.hpp"

#include "code/python/machine/elements.hpp"

namespace pixelstep::code::python {
namespace {

// MicroPython keeps this layout to itself.
struct SetObject {
    mp_obj_base_t base;
    mp_set_t set;
};

bool isSequence(Object object) {
    return object != MP_OBJ_NULL && (isA(object, mp_type_list) || isTuple(object));
}

std::int64_t wholeOr(Value value, std::int64_t otherwise) {
    return mp_obj_is_small_int(value.object()) ? MP_OBJ_SMALL_INT_VALUE(value.object()) : otherwise;
}

}  // namespace

// A whole element is seen as a small integer, a defaultdict as its dict, and a deque as its list.
Value::Value(Object object) : object_(object == MP_OBJ_NULL ? object : asSmallInteger(object)) {
    if (object == MP_OBJ_NULL || !isInstance(object)) return;
    for (const mp_obj_type_t* base : {&mp_type_dict, &mp_type_list}) {
        if (mp_obj_is_subclass_fast(mp_obj_get_type(object), base))
            object_ = static_cast<mp_obj_instance_t*>(object)->subobj[0];
    }
    const Value items = field("_deque");
    if (isSequence(items.object())) object_ = items.object();
}

std::optional<double> Value::number() const {
    if (!exists() || !(mp_obj_is_int(object_) || isA(object_, mp_type_float))) return std::nullopt;
    return mp_obj_get_float(object_);
}

const mp_set_t& Value::set() const {
    return static_cast<SetObject*>(object_)->set;
}

std::span<const qstr> Value::tupleFields() const {
    if (!exists() || !isTuple(object_) || isA(object_, mp_type_tuple)) return {};
    const auto* type = reinterpret_cast<const mp_obj_namedtuple_type_t*>(mp_obj_get_type(object_));
    return {type->fields, type->n_fields};
}

std::int64_t Value::ofAxis(std::string_view tuple) const {
    const Object numbers = field(tuple).object();
    return isSequence(numbers) && axis_ < itemsOf(numbers).size() ? wholeOr(Value(itemsOf(numbers)[axis_]), 0) : 0;
}

std::optional<std::size_t> Value::length() const {
    if (!exists() || !mp_obj_is_obj(object_)) return std::nullopt;
    if (isSequence(object_)) return itemsOf(object_).size();
    if (isDict()) return static_cast<std::size_t>(static_cast<mp_obj_dict_t*>(object_)->map.used);
    if (isSet()) return set().used;
    return isArray() ? std::optional(static_cast<std::size_t>(ofAxis("shape"))) : std::nullopt;
}

// See numpy/_array.py for how an array is laid out.
Value Value::element(std::size_t index) const {
    if (isSequence(object_)) return Value(itemsOf(object_)[index]);
    Value inner = *this;
    inner.offset_ += static_cast<std::int64_t>(index) * ofAxis("_strides");
    if (++inner.axis_ < field("shape").length().value_or(0)) return inner;
    const Object data = field("_data").object();
    const auto place = static_cast<std::size_t>(wholeOr(field("_start"), 0) + inner.offset_);
    return isSequence(data) && place < itemsOf(data).size() ? Value(itemsOf(data)[place]) : Value();
}

Value Value::field(std::string_view name) const {
    if (!exists()) return {};
    const std::span<const qstr> names = tupleFields();
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (name == qstr_str(names[i])) return element(i);
    }
    const mp_map_t* map = members();
    for (std::size_t place = 0; map != nullptr && place < map->alloc; ++place) {
        if (!mp_map_slot_is_filled(map, place) || textOf(map->table[place].key) != name) continue;
        // The library's own fields are not unwrapped, since a deque could be made to hold itself.
        Value found;
        found.object_ = asSmallInteger(map->table[place].value);
        return name.starts_with('_') ? found : Value(found.object_);
    }
    return {};
}

Value Value::at(Value index) const {
    if (!exists() || !index.exists()) return {};
    if (isDict()) {
        constexpr std::size_t mostSearched = 2000;
        Value found;
        forEachElement(0, mostSearched, [&](Value key, Value value) {
            const bool areTexts = isText(key.object()) && isText(index.object());
            if (areTexts ? textOf(key.object()) == textOf(index.object()) : key.object() == index.object())
                found = value;
        });
        return found;
    }
    const auto count = static_cast<std::int64_t>(isSet() ? 0 : length().value_or(0));
    const std::int64_t place = wholeOr(index, count);
    return place >= -count && place < count ? element(static_cast<std::size_t>(place < 0 ? place + count : place))
                                            : Value();
}

}  // namespace pixelstep::code::python
