// The operators, where MicroPython's answer is not CPython's, or could take too long.

#include <cmath>

#include "code/python/machine/arrays.hpp"
#include "code/python/machine/element_operators.hpp"
#include "code/python/machine/elements.hpp"
#include "code/python/machine/run.hpp"
#include "code/python/watch/reporter.hpp"

namespace pixelstep::code::python {
namespace {

/// `a += b` as `a + b`.
mp_binary_op_t plainOf(mp_binary_op_t operation) {
    const bool isInPlace = operation >= MP_BINARY_OP_INPLACE_OR && operation <= MP_BINARY_OP_INPLACE_POWER;
    return isInPlace ? static_cast<mp_binary_op_t>(operation + MP_BINARY_OP_OR - MP_BINARY_OP_INPLACE_OR) : operation;
}

bool isBool(Object object) {
    return object == mp_const_true || object == mp_const_false;
}

std::size_t lengthOfSequence(Object object) {
    if (isText(object) || isA(object, mp_type_bytes) || isA(object, mp_type_bytearray)) {
        mp_buffer_info_t bytes;
        mp_get_buffer_raise(object, &bytes, MP_BUFFER_READ);
        return bytes.len;
    }
    return isA(object, mp_type_list) || isTuple(object) ? itemsOf(object).size() : 0;
}

/// MicroPython lets the size of `[0] * 10**18` overflow.
void checkRepetition(Object sequence, Object times) {
    if (mp_obj_is_small_int(sequence) || !mp_obj_is_int(times)) return;
    const double count = mp_obj_get_float(times);
    if (count * static_cast<double>(lengthOfSequence(sequence)) > limits::memoryMegabytes << 20U) {
        stopAtLimit("limit.memory", limits::memoryMegabytes);
    }
    if (count > 0 && (isText(sequence) || mp_obj_len_maybe(sequence) != MP_OBJ_NULL)) {
        pixelstep_charge(static_cast<std::int64_t>(std::min(count, 1e15)) * 3);
    }
}

/// `a > b` falls back on `b < a`, so that a class needs only `__lt__`.
Object compareInstances(mp_binary_op_t operation, Object left, Object right) {
    const auto attempt = [](mp_binary_op_t comparison, Object self, Object other) {
        const mp_obj_type_t* type = mp_obj_get_type(self);
        return isInstance(self) ? MP_OBJ_TYPE_GET_SLOT(type, binary_op)(comparison, self, other) : MP_OBJ_NULL;
    };
    const mp_binary_op_t mirrored = operation == MP_BINARY_OP_LESS         ? MP_BINARY_OP_MORE
                                    : operation == MP_BINARY_OP_MORE       ? MP_BINARY_OP_LESS
                                    : operation == MP_BINARY_OP_LESS_EQUAL ? MP_BINARY_OP_MORE_EQUAL
                                                                           : MP_BINARY_OP_LESS_EQUAL;
    Object result = attempt(operation, left, right);
    if (result == MP_OBJ_NULL) result = attempt(mirrored, right, left);
    return result != MP_OBJ_NULL ? result : mp_binary_op(operation, left, right);
}

/// MicroPython's floats would sooner turn an array into a float than let it answer for `0.5 * array`.
Object askRightOperand(mp_binary_op_t operation, Object left, Object right) {
    if (operation == MP_BINARY_OP_EQUAL || operation == MP_BINARY_OP_NOT_EQUAL)
        return mp_binary_op(operation, right, left);
    if (operation < MP_BINARY_OP_OR || operation > MP_BINARY_OP_POWER) return MP_OBJ_NULL;
    const auto reversed = static_cast<mp_binary_op_t>(operation + MP_BINARY_OP_REVERSE_OR - MP_BINARY_OP_OR);
    return MP_OBJ_TYPE_GET_SLOT(mp_obj_get_type(right), binary_op)(reversed, right, left);
}

Object power(mp_binary_op_t operation, Object base, Object exponent) {
    if (dtypeOf(base).kind != 0 && dtypeOf(exponent).kind != 0 && mp_obj_get_float(base) == 0) {
        const double power = mp_obj_get_float(exponent);
        if (std::isinf(power) && power < 0) return mp_obj_new_float(-power);
        if (power < 0) mp_raise_msg(&mp_type_ZeroDivisionError, "0.0 cannot be raised to a negative power");
    }
    const Object result = mp_binary_op(operation, base, exponent);
    const auto isFinite = [](Object number) {
        return !isA(number, mp_type_float) || std::isfinite(mp_obj_float_get(number));
    };
    if (isFinite(base) && isFinite(exponent) && !isFinite(result)) {
        mp_raise_msg(&mp_type_OverflowError, MP_ERROR_TEXT("Numerical result out of range"));
    }
    return result;
}

/// In CPython's words, since programs print them.
void checkDivisor(mp_binary_op_t operation, Object left, Object right) {
    if (operation < MP_BINARY_OP_FLOOR_DIVIDE || operation > MP_BINARY_OP_MODULO || mp_obj_get_float(right) != 0)
        return;
    constexpr const char* messages[2][3] = {
        {"integer division or modulo by zero", "division by zero", "integer modulo by zero"},
        {"float floor division by zero", "float division by zero", "float modulo"}};
    const bool hasFloat = isA(left, mp_type_float) || isA(right, mp_type_float);
    mp_raise_msg(&mp_type_ZeroDivisionError, messages[hasFloat ? 1 : 0][operation - MP_BINARY_OP_FLOOR_DIVIDE]);
}

Object combineAsSets(mp_binary_op_t operation, Object left, Object right) {
    if (isDictView(left)) left = call(builtin("set"), {left});
    Pin first(left);
    const Object result = mp_binary_op(operation, left, isDictView(right) ? call(builtin("set"), {right}) : right);
    first.release();
    return result;
}

Object combineObjects(mp_binary_op_t operation, Object left, Object right) {
    for (const Object operand : {left, right}) {
        if (isText(operand)) pixelstep_charge(2 * static_cast<std::int64_t>(textOf(operand).size()));
    }
    if (isA(left, mp_type_float) && isInstance(right)) {
        if (const Object result = askRightOperand(plainOf(operation), left, right)) return result;
    }
    switch (plainOf(operation)) {
        case MP_BINARY_OP_LESS:
        case MP_BINARY_OP_MORE:
        case MP_BINARY_OP_LESS_EQUAL:
        case MP_BINARY_OP_MORE_EQUAL:
            if (isInstance(left) || isInstance(right)) return compareInstances(operation, left, right);
            break;
        case MP_BINARY_OP_OR:
        case MP_BINARY_OP_XOR:
        case MP_BINARY_OP_AND:
            if (isBool(left) && isBool(right))
                return mp_obj_new_bool(mp_obj_is_true(mp_binary_op(operation, left, right)));
            [[fallthrough]];
        case MP_BINARY_OP_SUBTRACT:
        case MP_BINARY_OP_EQUAL:
            if (isDictView(left) || isDictView(right)) return combineAsSets(operation, left, right);
            break;
        case MP_BINARY_OP_MULTIPLY:
            checkRepetition(left, right);
            checkRepetition(right, left);
            break;
        case MP_BINARY_OP_POWER: return power(operation, left, right);
        default: break;
    }
    return mp_binary_op(operation, left, right);
}

/// MicroPython takes a step only in reading a list, and assigns only a list or a tuple to a slice.
bool isBeyondMicroPython(Object base, const mp_obj_slice_t& slice, Object value) {
    if (isA(base, mp_type_list)) {
        return value != MP_OBJ_SENTINEL &&
               (slice.step != mp_const_none || (value != MP_OBJ_NULL && !isA(value, mp_type_list)));
    }
    return slice.step != mp_const_none && value == MP_OBJ_SENTINEL && (isText(base) || isTuple(base));
}

/// In deleting from a list, or assigning to a slice of it.
std::size_t itemsMovedBy(Object list, Object index, Object value) {
    const std::size_t length = itemsOf(list).size();
    if (value == MP_OBJ_NULL || !isA(value, mp_type_list)) return length;
    mp_bound_slice_t slice{};
    mp_obj_slice_indices(index, static_cast<mp_int_t>(length), &slice);
    const std::size_t given = itemsOf(value).size();
    return slice.stop - slice.start == static_cast<mp_int_t>(given) ? given : length;
}

/// MicroPython compares an int with a float by rounding it. That can change the answer only beside a float of 2⁵³ or
/// more, which is a whole number itself, or infinite.
void makeComparable(Object& whole, Object& real) {
    if (!isA(real, mp_type_float) || !mp_obj_is_int(whole)) return;
    const double value = mp_obj_float_get(real);
    if (std::isinf(value)) {
        whole = MP_OBJ_NEW_SMALL_INT(0);
    } else if (std::abs(value) >= 0x1p53) {
        real = mp_obj_new_int_from_float(value);
    }
}

Object combine(mp_binary_op_t operation, Object left, Object right) {
    if (operation <= MP_BINARY_OP_NOT_EQUAL) {
        makeComparable(left, right);
        makeComparable(right, left);
    }
    const auto isPlainNumber = [](Object object) { return mp_obj_is_small_int(object) || isA(object, mp_type_float); };
    const bool arePlain = isPlainNumber(left) && isPlainNumber(right) && plainOf(operation) != MP_BINARY_OP_POWER;
    if (arePlain && (right == MP_OBJ_NEW_SMALL_INT(0) || isA(right, mp_type_float)))
        checkDivisor(plainOf(operation), left, right);
    const Object result = arePlain ? mp_binary_op(operation, left, right) : combineObjects(operation, left, right);
    if (arePlain && run().reporter != nullptr && plainOf(operation) == MP_BINARY_OP_FLOOR_DIVIDE) {
        guarded([&] { run().reporter->noteDivision(left, right, result); });
    }
    return result;
}

}  // namespace

extern "C" Object pixelstep_binary_op(mp_binary_op_t operation, Object left, Object right) {
    pixelstep_work_left -= 8;
    if (!run().hasElements || !(pixelstep_is_element(left) || pixelstep_is_element(right)))
        return combine(operation, left, right);
    // A class's own operator gets the element as it is.
    if (isInstance(left) || isInstance(right)) return combine(operation, left, right);
    const mp_binary_op_t plain = plainOf(operation);
    const bool isArithmetic = plain <= MP_BINARY_OP_NOT_EQUAL || plain == MP_BINARY_OP_DIVMOD ||
                              (plain >= MP_BINARY_OP_OR && plain <= MP_BINARY_OP_POWER);
    if (isArithmetic && dtypeOf(left).kind != 0 && dtypeOf(right).kind != 0)
        return combineElements(plain, left, right, combine);
    // `is` asks about the element itself, and `%` of a string prints it.
    if (plain == MP_BINARY_OP_IS || plain == MP_BINARY_OP_MODULO) return combine(operation, left, right);
    return combine(operation, asSmallInteger(left), asSmallInteger(right));
}

extern "C" Object pixelstep_plain_binary_op(mp_binary_op_t operation, Object left, Object right) {
    const Object result = pixelstep_binary_op(operation, left, right);
    return operation <= MP_BINARY_OP_NOT_EQUAL ? asPlainTruth(result) : result;
}

extern "C" bool pixelstep_equal(Object left, Object right) {
    mp_cstack_check();
    makeComparable(left, right);
    makeComparable(right, left);
    return mp_obj_equal(left, right);
}

// `value` is the sentinel for reading, and null for deleting.
extern "C" Object pixelstep_subscript(Object base, Object index, Object value) {
    pixelstep_work_left -= 10;
    if (const Object result = subscriptArray(base, index, value)) return result;
    if (run().hasElements && !isA(base, mp_type_dict)) index = asSmallInteger(index);
    if (isA(base, mp_type_type) && value == MP_OBJ_SENTINEL && !mp_obj_is_int(index)) return base;  // As in list[int].
    if (isText(base)) {
        // A string is UTF-8, so its letters are counted off from the nearer end.
        const auto bytes = static_cast<std::int64_t>(textOf(base).size());
        pixelstep_charge(mp_obj_is_small_int(index)
                             ? std::min<std::int64_t>(std::abs(MP_OBJ_SMALL_INT_VALUE(index)), bytes) * 2
                             : bytes);
    }
    if (isA(base, mp_type_list) && (value == MP_OBJ_NULL || (value != MP_OBJ_SENTINEL && isA(index, mp_type_slice))))
        pixelstep_charge(static_cast<std::int64_t>(itemsMovedBy(base, index, value)));
    if (!isA(index, mp_type_slice) || !isBeyondMicroPython(base, *static_cast<mp_obj_slice_t*>(index), value)) {
        return mp_obj_subscr(base, index, value);
    }
    if (value == MP_OBJ_SENTINEL) return call(builtin("__read_slice__"), {base, index});
    if (value == MP_OBJ_NULL) return call(builtin("__delete_slice__"), {base, index});
    return call(builtin("__write_slice__"), {base, index, value});
}

// Floats have no table of methods to extend.
extern "C" void pixelstep_load_method(Object base, qstr name, Object* found) {
    pixelstep_work_left -= 20;
    if (!isA(base, mp_type_float) || qstr_str(name) != std::string_view("is_integer"))
        return mp_load_method(base, name, found);
    found[0] = builtin("__is_integer__");
    found[1] = base;
}

extern "C" Object pixelstep_length(Object object) {
    return mp_obj_len(isDictView(object) ? call(builtin("list"), {object}) : object);
}

// MicroPython's repr() of a string escapes every letter beyond ASCII. CPython's shows them.
extern "C" int pixelstep_print_letter(const mp_print_t* print, const char* format, ...) {
    std::va_list arguments;
    va_start(arguments, format);
    const auto letter = va_arg(arguments, unsigned);
    va_end(arguments);
    pixelstep_charge(20);
    if (letter <= 0xa0) return mp_printf(print, format, letter);
    VSTR_FIXED(encoded, 8);
    vstr_add_char(&encoded, letter);
    return mp_print_strn(print, encoded.buf, encoded.len, 0, 0, 0);
}

}  // namespace pixelstep::code::python
