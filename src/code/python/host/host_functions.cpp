#include <algorithm>

#include "code/python/host/host.hpp"
#include "code/python/host/modules.hpp"
#include "code/python/machine/arrays.hpp"
#include "code/python/machine/elements.hpp"
#include "code/python/machine/hashing.hpp"
#include "code/python/machine/heap.hpp"

namespace pixelstep::code::python {
namespace {

/// Such as "pygame.draw". None if we have no such library.
Object librarySource(Objects arguments) {
    const std::string_view name = textOf(arguments[0]);
    std::optional<std::string_view> source;
    guarded([&] { source = libraryNamed(name); });
    return source ? newText(*source) : mp_const_none;
}

/// Puts text of the student's into `run().text`, in MicroPython's dialect, or says that it has a syntax error.
bool translate(std::string_view text) {
    try {
        run().text = listingOf(Script(text).top(), Marking::None).text;
        return true;
    } catch (Problem& problem) {
        const int line = std::exchange(problem.line, 0);
        if (problem.kind() != "syntax") throw;
        run().text = std::to_string(line);
        return false;
    }
}

/// The file beside the one that was opened, ready to compile, or None.
Object neighbourSource(Objects arguments) {
    const std::string_view name = textOf(arguments[0]);
    bool isFound = false;
    guarded([&] {
        const std::optional<std::string> text = run().hasNeighbours ? neighbourNamed(run().source, name) : std::nullopt;
        isFound = text.has_value();
        if (text && text->size() > limits::sourceKilobytes << 10U)
            fail("limit.source", {std::to_string(limits::sourceKilobytes)});
        if (text && !translate(*text)) fail("syntax.module", {std::string(name) + ".py", run().text});
    });
    return isFound ? newText(run().text) : mp_const_none;
}

/// Compiles source as a function whose globals are the given ones.
Object compileFor(std::string_view source, Object globals, mp_parse_input_kind_t kind) {
    if (!isA(globals, mp_type_dict)) mp_raise_TypeError(MP_ERROR_TEXT("globals must be a dict"));
    const Object function = compile(source, kind);
    const mp_module_context_t* context = static_cast<mp_obj_fun_bc_t*>(function)->context;
    const_cast<mp_module_context_t*>(context)->module.globals = static_cast<mp_obj_dict_t*>(globals);
    return function;
}

Object callWithLocals(Object function, Object locals) {
    nlr_jump_callback_node_globals_locals_t outer{{}, mp_globals_get(), mp_locals_get()};
    mp_locals_set(static_cast<mp_obj_dict_t*>(locals));
    nlr_push_jump_callback(&outer.callback, mp_globals_locals_set_from_nlr_jump_callback);
    const Object result = mp_call_function_0(function);
    nlr_pop_jump_callback(true);
    return result;
}

/// (source, globals)
Object execute(Objects arguments) {
    return callWithLocals(compileFor(textOf(arguments[0]), arguments[1], MP_PARSE_FILE_INPUT), arguments[1]);
}

Object evaluate(Objects arguments) {
    const std::string_view text = textOf(arguments[0]);
    pixelstep_charge(2000 + 500 * static_cast<std::int64_t>(text.size()));
    bool isValid = false;
    guarded([&] { isValid = translate(text); });
    if (!isValid) mp_raise_msg(&mp_type_SyntaxError, MP_ERROR_TEXT("invalid syntax"));
    return callWithLocals(compileFor(run().text, arguments[1], MP_PARSE_EVAL_INPUT), arguments[1]);
}

/// Gives the module of that name, new or not.
Object module(Objects arguments) {
    const qstr name = mp_obj_str_get_qstr(arguments[0]);
    if (name != MP_QSTR___main__) return mp_obj_new_module(name);
    return mp_module_get_builtin(name, false);
}

/// (type, methods): the dict stands before the built-in type's own methods.
Object extend(Objects arguments) {
    const auto* type = static_cast<const mp_obj_type_t*>(arguments[0]);
    if (!isA(arguments[0], mp_type_type) || !isA(arguments[1], mp_type_dict) ||
        !MP_OBJ_TYPE_HAS_SLOT(type, locals_dict) || roots.overlayCount == std::size(roots.overlays)) {
        mp_raise_TypeError(MP_ERROR_TEXT("cannot be extended"));
    }
    // The collector knows a block only by its start, so the map is copied out of its dict.
    auto* const additions = static_cast<mp_map_t*>(pixelstep_allocate(sizeof(mp_map_t), 0));
    *additions = static_cast<mp_obj_dict_t*>(arguments[1])->map;
    roots.overlays[roots.overlayCount++] = {&MP_OBJ_TYPE_GET_SLOT(type, locals_dict)->map, additions};
    return mp_const_none;
}

struct Keyed {
    Object key;
    Object item;
};

/// A merge sort of our own: MicroPython's is not stable, and the library's would leak if `__lt__` raised.
void mergeSort(Keyed* items, Keyed* spare, std::size_t count) {
    if (count < 2) return;
    const std::size_t half = count / 2;
    mergeSort(items, spare, half);
    mergeSort(items + half, spare, count - half);
    pixelstep_charge(15 * static_cast<std::int64_t>(count));
    std::copy_n(items, half, spare);
    for (std::size_t left = 0, right = half, out = 0; left < half; ++out) {
        const bool takesRight =
            right < count && mp_obj_is_true(pixelstep_binary_op(MP_BINARY_OP_LESS, items[right].key, spare[left].key));
        items[out] = takesRight ? items[right++] : spare[left++];
    }
}

/// (items, keys): a new list.
Object sortedBy(Objects arguments) {
    const Objects items = itemsOf(arguments[0]);
    const Objects keys = itemsOf(arguments[1]);
    const std::size_t count = std::min(items.size(), keys.size());
    auto* const keyed = static_cast<Keyed*>(pixelstep_allocate((count + count / 2) * sizeof(Keyed), 0));
    Pin block(keyed);
    for (std::size_t i = 0; i < count; ++i) keyed[i] = {keys[i], items[i]};
    mergeSort(keyed, keyed + count, count);
    const Object sorted = mp_obj_new_list(count, nullptr);
    for (std::size_t i = 0; i < count; ++i) static_cast<mp_obj_list_t*>(sorted)->items[i] = keyed[i].item;
    block.release();
    return sorted;
}

Object write(Objects arguments) {
    const std::string_view text = textOf(arguments[0]);
    if (!run().isPreparing) guarded([&] { run().stage.console.print(text); });
    return mp_const_none;
}

Object readLine(Objects /*unused*/) {
    if (run().isPreparing) mp_raise_type(&mp_type_EOFError);
    guarded([] { run().text = run().stage.console.takeLine(); });
    return newText(run().text);
}

Object answer(Objects arguments) {
    const Objects numbers = itemsOf(arguments[0]);
    pixelstep_charge(1000 + 20 * static_cast<std::int64_t>(numbers.size()));
    guarded([&] { run().stage.answer.emplace_back(numbers.size()); });
    for (std::size_t i = 0; i < numbers.size() && i < itemsOf(arguments[0]).size(); ++i) {
        const double number = mp_obj_get_float(itemsOf(arguments[0])[i]);
        if (i < run().stage.answer.back().size()) run().stage.answer.back()[i] = number;
    }
    return mp_const_none;
}

/// While a driver's globals are made, what we lack costs only the one statement.
Object refuseBy(Object what, const char* key) {
    if (run().isPreparing) mp_raise_type(&mp_type_SystemExit);
    stopUnsupported(textOf(what), key);
}

Object setRecursionLimit(Objects arguments) {
    run().recursionLimit = static_cast<std::int64_t>(std::clamp(mp_obj_get_float(arguments[0]), 1.0, 1e15));
    return mp_const_none;
}

Object lackNames(Objects /*unused*/) {
    run().lacksNames = true;
    return mp_const_none;
}

constexpr HostFunction functions[] = {
    {"library_source", 1, librarySource},
    {"neighbour_source", 1, neighbourSource},
    {"execute", 2, execute},
    {"evaluate", 2, evaluate},
    {"module", 1, module},
    {"extend", 2, extend},
    {"sorted_by", 2, sortedBy},
    {"hash", 1, [](Objects a) { return mp_obj_new_int_from_ll(static_cast<std::int64_t>(hashOf(a[0]))); }},
    {"element", 1, [](Objects a) { return asElement(a[0], dtypeOf(a[0])); }},
    {"element_of", 2, [](Objects a) { return asElement(a[0], Dtype::ofCode(mp_obj_get_int(a[1]))); }},
    {"dtype_code", 1, [](Objects a) { return mp_obj_new_int(dtypeOf(a[0]).code()); }},
    {"adopt_array_class", 1, [](Objects a) { return adoptArrayClass(a[0]), a[0]; }},
    {"is_element", 1, [](Objects a) { return mp_obj_new_bool(pixelstep_is_element(a[0])); }},
    {"write", 1, write},
    {"read_line", 0, readLine},
    {"has_input", 0, [](Objects) { return mp_obj_new_bool(!run().stage.console.unread().empty()); }},
    {"answer", 1, answer},
    {"refuse", 1, [](Objects a) { return refuseBy(a[0], "unsupported"); }},
    {"forbid", 1, [](Objects a) { return refuseBy(a[0], "unsupported.sandbox"); }},
    {"lack_names", 0, lackNames},
    {"finish", 0, [](Objects) -> Object { run().isPreparing ? mp_raise_type(&mp_type_SystemExit) : abortRun(); }},
    {"steps", 0, [](Objects) { return mp_obj_new_int_from_ll(run().steps); }},
    {"set_recursion_limit", 1, setRecursionLimit},
    {"recursion_limit", 0, [](Objects) { return mp_obj_new_int_from_ll(run().recursionLimit); }},
};

}  // namespace

std::span<const HostFunction> hostFunctions() {
    return functions;
}

}  // namespace pixelstep::code::python
