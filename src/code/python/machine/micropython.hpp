#pragma once

// MicroPython leaves a function by longjmp, which runs no destructor. So code that calls it keeps only plain values
// on the stack, and does its C++ work inside `guarded`, where in turn it calls nothing that can raise or allocate.

#include <cassert>
#include <cstdarg>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <span>
#include <string_view>
#include <utility>

#define restrict __restrict
extern "C" {
#include "hooks.h"
#include "py/builtin.h"
#include "py/compile.h"
#include "py/gc.h"
#include "py/objfun.h"
#include "py/objint.h"
#include "py/objlist.h"
#include "py/objmodule.h"
#include "py/objnamedtuple.h"
#include "py/objstr.h"
#include "py/objtuple.h"
#include "py/objtype.h"
#include "py/parsenum.h"
}
#undef restrict

namespace pixelstep::code::python {

using Object = mp_obj_t;
using Objects = std::span<const Object>;

/// Keeps a block where the collector sees it. An optimiser may leave only pointers into it, which do not count.
class Pin {
public:
    explicit Pin(const void* block) : block_(block) {}
    /// To be called after the block's last use.
    void release() { block_ = nullptr; }

private:
    const void* volatile block_;
};

inline bool isA(Object object, const mp_obj_type_t& type) {
    return mp_obj_is_obj(object) && static_cast<const mp_obj_base_t*>(object)->type == &type;
}

inline bool isText(Object object) {
    return mp_obj_is_qstr(object) || isA(object, mp_type_str);
}

/// Named tuples too.
inline bool isTuple(Object object) {
    const mp_obj_type_t* type = mp_obj_get_type(object);
    return type == &mp_type_tuple ||
           (!mp_obj_is_instance_type(type) && MP_OBJ_TYPE_GET_SLOT_OR_NULL(type, parent) == &mp_type_tuple);
}

/// What `keys`, `values` and `items` give.
inline bool isDictView(Object object) {
    if (!mp_obj_is_obj(object)) return false;
    // Its type is private. A program's own class could have the name, but would have a constructor.
    const mp_obj_type_t* type = static_cast<const mp_obj_base_t*>(object)->type;
    return type->name == MP_QSTR_dict_view && !MP_OBJ_TYPE_HAS_SLOT(type, make_new);
}

/// Of a class that was written in Python.
inline bool isInstance(Object object) {
    return mp_obj_is_obj(object) && mp_obj_is_instance_type(static_cast<const mp_obj_base_t*>(object)->type);
}

/// Raises a TypeError for anything but a string.
inline std::string_view textOf(Object object) {
    std::size_t length = 0;
    const char* letters = mp_obj_str_get_data(object, &length);
    return {letters, length};
}

/// Raises a TypeError for anything but a list or a tuple.
inline Objects itemsOf(Object object) {
    if (isTuple(object))
        return {static_cast<mp_obj_tuple_t*>(object)->items, static_cast<mp_obj_tuple_t*>(object)->len};
    std::size_t count = 0;
    Object* items = nullptr;
    mp_obj_get_array(object, &count, &items);
    return {items, count};
}

inline Object newText(std::string_view text) {
    return mp_obj_new_str_copy(&mp_type_str, reinterpret_cast<const byte*>(text.data()), text.size());
}

inline Object newName(std::string_view name) {
    return MP_OBJ_NEW_QSTR(pixelstep_add_name(name.data(), name.size()));
}

inline Object newTuple(std::initializer_list<Object> items) {
    return mp_obj_new_tuple(items.size(), items.begin());
}

inline Object call(Object function, std::initializer_list<Object> arguments) {
    return mp_call_function_n_kw(function, arguments.size(), 0, arguments.begin());
}

/// One that `_builtins.py` has added.
inline Object builtin(std::string_view name) {
    return mp_obj_dict_get(MP_STATE_VM(mp_module_builtins_override_dict), newName(name));
}

}  // namespace pixelstep::code::python
