#include "code/python/host/host.hpp"

#include "code/python/machine/heap.hpp"
#include "text/embedded.hpp"

namespace pixelstep::code::python {
namespace {

struct Callable {
    mp_obj_base_t base;
    Object (*body)(const void* context, Objects arguments);
    const void* context;
};

Object callCallable(Object self, std::size_t count, std::size_t keywords, const Object* arguments) {
    if (keywords > 0) stopUnsupported(textOf(arguments[count]));
    const Callable& callable = *static_cast<Callable*>(self);
    return callable.body(callable.context, {arguments, count});
}

const mp_obj_type_t* callableType() {
    static mp_obj_full_type_t type{};
    type.base.type = &mp_type_type;
    type.name = MP_QSTR_function;
    type.slot_index_call = 1;
    type.slots[0] = reinterpret_cast<const void*>(&callCallable);
    return reinterpret_cast<const mp_obj_type_t*>(&type);
}

Object callHostFunction(const void* context, Objects arguments) {
    const HostFunction& function = *static_cast<const HostFunction*>(context);
    mp_arg_check_num(arguments.size(), 0, function.arguments, function.arguments, false);
    return function.run(arguments);
}

mp_obj_dict_t* newModule(std::string_view name) {
    return mp_obj_module_get_globals(mp_obj_new_module(MP_OBJ_QSTR_VALUE(newName(name))));
}

void addModule(std::string_view name, std::span<const HostFunction> functions) {
    mp_obj_dict_t* const globals = newModule(name);
    for (const HostFunction& function : functions) {
        mp_obj_dict_store(globals, newName(function.name), newCallable(callHostFunction, &function));
    }
}

}  // namespace

Object newCallable(Object (*body)(const void* context, Objects arguments), const void* context) {
    auto* const callable = static_cast<Callable*>(pixelstep_allocate(sizeof(Callable), 0));
    *callable = {{callableType()}, body, context};
    return callable;
}

void startHost() {
    addModule("_host", hostFunctions());
    addModule("_stage", stageFunctions());
    // With a copy of them all here, a built-in is found by its hash and not by a search.
    MP_STATE_VM(mp_module_builtins_override_dict) =
        static_cast<mp_obj_dict_t*>(mp_obj_dict_copy(const_cast<mp_obj_dict_t*>(&mp_module_builtins_globals)));

    const Object math = mp_module_get_builtin(MP_QSTR_math, false);
    roots.conversions[0] = builtin("int");
    roots.conversions[1] = mp_load_attr(math, MP_QSTR_floor);
    roots.conversions[2] = mp_load_attr(math, MP_QSTR_trunc);

    mp_obj_dict_t* const globals = newModule("_builtins");
    mp_globals_set(globals);
    mp_locals_set(globals);
    mp_call_function_0(compile(embeddedFile(embeddedAssets(), "code/python/_builtins.py")));
    mp_globals_set(&MP_STATE_VM(dict_main));
    mp_locals_set(&MP_STATE_VM(dict_main));
}

}  // namespace pixelstep::code::python
