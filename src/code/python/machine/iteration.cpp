// CPython stops a loop over a dict or a set whose size has changed. MicroPython would go on, and skip items.

#include "code/python/machine/micropython.hpp"

namespace pixelstep::code::python {
namespace {

// MicroPython keeps this layout to itself.
struct DictView {
    mp_obj_base_t base;
    Object dict;
};

struct CheckedIterator {
    mp_obj_base_t base;
    Object inner;
    Object container;
    Object size;
};

Object takeNext(Object self) {
    const CheckedIterator& iterator = *static_cast<CheckedIterator*>(self);
    if (mp_obj_len(iterator.container) != iterator.size) {
        mp_raise_msg(&mp_type_RuntimeError, isA(iterator.container, mp_type_set)
                                                ? "Set changed size during iteration"
                                                : "dictionary changed size during iteration");
    }
    return mp_iternext(iterator.inner);
}

const mp_obj_type_t* checkedIteratorType() {
    static mp_obj_full_type_t type{};
    type.base.type = &mp_type_type;
    type.flags = MP_TYPE_FLAG_ITER_IS_ITERNEXT;
    type.name = MP_QSTR_iterator;
    type.slot_index_iter = 1;
    type.slots[0] = reinterpret_cast<const void*>(&takeNext);
    return reinterpret_cast<const mp_obj_type_t*>(&type);
}

}  // namespace

extern "C" Object pixelstep_iterator(Object iterable, mp_obj_iter_buf_t* room) {
    const Object container = isDictView(iterable) ? static_cast<DictView*>(iterable)->dict : iterable;
    const bool isDict = mp_obj_is_subclass_fast(mp_obj_get_type(container), &mp_type_dict);
    if (!isDict && !isA(container, mp_type_set)) return mp_getiter(iterable, room);

    auto* const iterator = static_cast<CheckedIterator*>(pixelstep_allocate(sizeof(CheckedIterator), 0));
    *iterator = {{checkedIteratorType()}, mp_getiter(iterable, nullptr), container, mp_obj_len(container)};
    return iterator;
}

}  // namespace pixelstep::code::python
