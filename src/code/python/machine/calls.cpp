// Calls and returns, as the bytecode loop makes them.

#include <algorithm>
#include <utility>

#include "code/python/machine/heap.hpp"
#include "code/python/machine/run.hpp"
#include "code/python/watch/reporter.hpp"

extern "C" const mp_obj_type_t mp_type_closure;

namespace pixelstep::code::python {
namespace {

#ifdef __EMSCRIPTEN__
constexpr int mostActivations = 350;  // A browser's own stack is small.
#else
constexpr int mostActivations = 2000;
#endif

// MicroPython keeps these two layouts to itself.
struct Closure {
    mp_obj_base_t base;
    Object function;
    std::size_t count;

    Objects cells() const { return {reinterpret_cast<const Object*>(this + 1), count}; }
};

struct BoundMethod {
    mp_obj_base_t base;
    Object function;
    Object self;
};

/// Where the stack stood before a call's `*arguments` were laid out on it.
void* spreadFrom = nullptr;

bool isWrapper(Object callee) {
    return isA(callee, mp_type_closure) || isA(callee, mp_type_bound_meth);
}

/// Built-in functions search, count and move whole strings and lists.
void chargeForArguments(Object callee, Objects arguments) {
    pixelstep_charge(40);
    for (const Object argument : arguments) {
        if (isA(argument, mp_type_str)) pixelstep_charge(static_cast<std::int64_t>(textOf(argument).size()));
    }
    if (arguments.empty() || !isA(arguments[0], mp_type_list) || itemsOf(arguments[0]).size() < 256) return;
    const mp_map_t& methods = MP_OBJ_TYPE_GET_SLOT(&mp_type_list, locals_dict)->map;
    for (const mp_map_elem_t& method : std::span(methods.table, methods.alloc)) {
        if (method.value != callee) continue;
        const qstr name = MP_OBJ_QSTR_VALUE(method.key);
        const bool moves = name == MP_QSTR_insert || name == MP_QSTR_reverse || name == MP_QSTR_remove;
        const auto length = static_cast<std::int64_t>(itemsOf(arguments[0]).size());
        pixelstep_charge(moves ? length : name == MP_QSTR_pop && arguments.size() > 1 ? length / 4 : 0);
    }
}

Object callBuiltIn(Object callee, std::size_t count, std::size_t keywords, const Object* given) {
    run().lastCalledLibrary =
        !isA(callee, mp_type_type) || !mp_obj_is_instance_type(static_cast<mp_obj_type_t*>(callee));
    chargeForArguments(callee, {given, count});
    // dict() would take a defaultdict for a list of pairs.
    if (callee == &mp_type_dict && count == 1 && isInstance(given[0])) callee = builtin("__dict_from__");

    const Object result = mp_call_function_n_kw(callee, count, keywords, given);
    if (run().reporter != nullptr && count == 1 &&
        std::count(std::begin(roots.conversions), std::end(roots.conversions), callee) > 0) {
        guarded([&] { run().reporter->noteConversion(given[0], result); });
    }
    return result;
}

}  // namespace

extern "C" std::size_t pixelstep_activate() {
    if (++run().activations > mostActivations) stopRecursion();
    pixelstep_charge(120);
    return run().frames.size();
}

// A generator has yielded, or a function that C called has ended.
extern "C" void pixelstep_deactivate(std::size_t mark) {
    --run().activations;
    while (run().frames.size() > mark) leaveFrame();
}

// MicroPython calls only plain functions without the C stack. A flood fill is often a closure, so we pass those off
// as plain, and unwrap them in `pixelstep_push_frame`.
extern "C" const mp_obj_type_t* pixelstep_callee_type(Object callee) {
    if (mp_obj_is_small_int(callee)) return &mp_type_int;
    Object inner = callee;
    while (isWrapper(inner)) inner = static_cast<Closure*>(inner)->function;
    return isA(inner, mp_type_fun_bc) ? &mp_type_fun_bc : mp_obj_get_type(callee);
}

extern "C" void pixelstep_spread_arguments(bool hasSelf, std::size_t counts, const Object* given,
                                           mp_call_args_t* spread) {
    void* const start = MP_STATE_THREAD(pystack_cur);
    mp_call_prepare_args_n_kw_var(hasSelf, counts, given, spread);
    spreadFrom = start;
}

// Below each frame lies the place that the stack returns to, which also frees the arguments that were made for it.
extern "C" mp_code_state_t* pixelstep_push_frame(Object callee, std::size_t count, std::size_t keywords,
                                                 const Object* arguments) {
    void* const start = spreadFrom != nullptr ? std::exchange(spreadFrom, nullptr) : MP_STATE_THREAD(pystack_cur);
    pixelstep_charge(90 + 60 * static_cast<std::int64_t>(keywords));
    while (isWrapper(callee)) {
        const Objects leading = isA(callee, mp_type_closure) ? static_cast<Closure*>(callee)->cells()
                                                             : Objects(&static_cast<BoundMethod*>(callee)->self, 1);
        auto* const all =
            static_cast<Object*>(mp_pystack_alloc((leading.size() + count + 2 * keywords) * sizeof(Object)));
        std::copy_n(arguments, count + 2 * keywords, std::copy(leading.begin(), leading.end(), all));
        arguments = all;
        count += leading.size();
        callee = static_cast<Closure*>(callee)->function;
    }
    *static_cast<void**>(mp_pystack_alloc(MICROPY_PYSTACK_ALIGN)) = start;
    run().lastCalledLibrary = static_cast<mp_obj_fun_bc_t*>(callee)->context->module.globals != &MP_STATE_VM(dict_main);
    return mp_obj_fun_bc_prepare_codestate(callee, count, keywords, arguments);
}

extern "C" void pixelstep_pop_frame(mp_code_state_t* frame) {
    if (!run().frames.empty() && run().frames.back().state == frame) leaveFrame();
    mp_pystack_free(*reinterpret_cast<void**>(reinterpret_cast<byte*>(frame) - MICROPY_PYSTACK_ALIGN));
}

extern "C" Object pixelstep_call(mp_code_state_t* frame, Object callee, std::size_t count, std::size_t keywords,
                                 const Object* given) {
    if (mp_obj_is_small_int(callee)) {
        const std::size_t number = static_cast<std::size_t>(MP_OBJ_SMALL_INT_VALUE(callee)) - firstMarker;
        if (number < run().script.all().size() * markersPerStatement)
            return passMarker(frame, number, count > 0 ? given[0] : mp_const_none);
    }
    return callBuiltIn(callee, count, keywords, given);
}

// `given` is the method, its object or null, and then the arguments.
extern "C" Object pixelstep_call_method(std::size_t count, std::size_t keywords, const Object* given) {
    const std::size_t selves = given[1] == MP_OBJ_NULL ? 0 : 1;
    return callBuiltIn(given[0], count + selves, keywords, given + 2 - selves);
}

}  // namespace pixelstep::code::python
