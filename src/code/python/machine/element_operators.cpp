#include "code/python/machine/element_operators.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "code/python/machine/elements.hpp"
#include "code/python/machine/run.hpp"

namespace pixelstep::code::python {
namespace {

Dtype commonOf(Dtype a, Dtype b) {
    if (a == b || b == truthType) return a;
    if (a == truthType) return b;
    if (a.kind == b.kind) return a.bits > b.bits ? a : b;
    if (a.kind == 'f' || b.kind == 'i') std::swap(a, b);
    if (b.kind == 'f') return a.bits <= 16 ? b : realType;
    // Here `a` is signed and `b` is not.
    return b.bits == 64 ? realType : Dtype{'i', std::max(a.bits, static_cast<std::uint8_t>(2 * b.bits))};
}

/// A plain number takes on the element's dtype, if that is of its kind or a wider one.
Dtype typeOfResult(Object left, Object right) {
    if (!pixelstep_is_element(left)) std::swap(left, right);
    const Dtype own = dtypeOf(left);
    const Dtype other = dtypeOf(right);
    if (pixelstep_is_element(right)) return commonOf(own, other);
    return own.kind == 'f' || (own.isWhole() && other.kind != 'f') ? own : other;
}

Object wrapped(Object whole, Dtype type) {
    if (mp_obj_is_small_int(whole) && type.holds(MP_OBJ_SMALL_INT_VALUE(whole))) return whole;
    const Object range = mp_binary_op(MP_BINARY_OP_LSHIFT, MP_OBJ_NEW_SMALL_INT(1), MP_OBJ_NEW_SMALL_INT(type.bits));
    const Object half =
        type.kind == 'u' ? MP_OBJ_NEW_SMALL_INT(0) : mp_binary_op(MP_BINARY_OP_RSHIFT, range, MP_OBJ_NEW_SMALL_INT(1));
    const Object raised = mp_binary_op(MP_BINARY_OP_MODULO, mp_binary_op(MP_BINARY_OP_ADD, whole, half), range);
    return mp_binary_op(MP_BINARY_OP_SUBTRACT, raised, half);
}

[[noreturn]] void refuseOverflow(Dtype type) {
    guarded([type] {
        const std::string name = (type.kind == 'u' ? "uint" : "int") + std::to_string(type.bits);
        throw Problem{"unsupported.overflow", {name}, 0, Problem::Blame::Unsupported};
    });
    abortRun();
}

double roundedTo(Dtype type, double number) {
    return type == singleType ? static_cast<float>(number) : number;
}

Object realElement(double number, Dtype type) {
    return asElement(mp_obj_new_float(roundedTo(type, number)), type);
}

Object plainNumber(Object number, Dtype type) {
    if (type.kind != 'f') return asSmallInteger(number);
    return type == realType && isA(number, mp_type_float) ? number
                                                          : mp_obj_new_float(roundedTo(type, mp_obj_get_float(number)));
}

Object dividedByZero(mp_binary_op_t operation, double dividend, double zero, Dtype type) {
    if (type.kind != 'f') return asElement(MP_OBJ_NEW_SMALL_INT(0), type);
    if (operation == MP_BINARY_OP_MODULO || dividend == 0 || std::isnan(dividend))
        return realElement(std::numeric_limits<double>::quiet_NaN(), type);
    constexpr double infinity = std::numeric_limits<double>::infinity();
    return realElement(std::signbit(dividend) != std::signbit(zero) ? -infinity : infinity, type);
}

/// Null if the operation is not one of logic, and so takes them for small whole numbers.
Object combineTruths(mp_binary_op_t operation, bool left, bool right) {
    switch (operation) {
        case MP_BINARY_OP_ADD:
        case MP_BINARY_OP_OR: return mp_obj_new_bool(left || right);
        case MP_BINARY_OP_MULTIPLY:
        case MP_BINARY_OP_AND: return mp_obj_new_bool(left && right);
        case MP_BINARY_OP_XOR: return mp_obj_new_bool(left != right);
        case MP_BINARY_OP_SUBTRACT:
            mp_raise_TypeError(MP_ERROR_TEXT("numpy boolean subtract, the `-` operator, is not supported"));
        default: return MP_OBJ_NULL;
    }
}

}  // namespace

Object combineElements(mp_binary_op_t operation, Object left, Object right, PlainOperator plain) {
    Dtype type = typeOfResult(left, right);
    if (operation <= MP_BINARY_OP_NOT_EQUAL) {
        const Dtype compared = type == singleType ? type : wholeType;
        return asElement(plain(operation, plainNumber(left, compared), plainNumber(right, compared)), truthType);
    }
    if (operation == MP_BINARY_OP_DIVMOD) {
        return newTuple({combineElements(MP_BINARY_OP_FLOOR_DIVIDE, left, right, plain),
                         combineElements(MP_BINARY_OP_MODULO, left, right, plain)});
    }
    if (type == truthType) {
        if (const Object truth = combineTruths(operation, mp_obj_is_true(left), mp_obj_is_true(right)))
            return asElement(truth, type);
        type = {'i', 8};
    }
    if (operation == MP_BINARY_OP_TRUE_DIVIDE && type.kind != 'f') type = realType;

    const Object a = plainNumber(left, type);
    const Object b = plainNumber(right, type);
    if (operation >= MP_BINARY_OP_FLOOR_DIVIDE && operation <= MP_BINARY_OP_MODULO && !mp_obj_is_true(b))
        return dividedByZero(operation, mp_obj_get_float(a), mp_obj_get_float(b), type);
    if (type.kind == 'f') {
        return realElement(operation == MP_BINARY_OP_POWER ? std::pow(mp_obj_get_float(a), mp_obj_get_float(b))
                                                           : mp_obj_get_float(plain(operation, a, b)),
                           type);
    }
    if (operation == MP_BINARY_OP_POWER && mp_obj_get_float(b) < 0)
        mp_raise_ValueError(MP_ERROR_TEXT("Integers to negative integer powers are not allowed."));
    const Object exact = plain(operation, a, b);
    const Object result = wrapped(exact, type);
    // Beside a plain number NumPy 1 widens where NumPy 2 wraps, and we cannot know which the student has.
    const bool hasPlain = !pixelstep_is_element(left) || !pixelstep_is_element(right);
    if (result != exact && hasPlain && type != wholeType && !mp_obj_equal(result, exact)) refuseOverflow(type);
    return asElement(result, type);
}

extern "C" Object pixelstep_unary_op(mp_unary_op_t operation, Object operand) {
    if (!pixelstep_is_element(operand)) return mp_unary_op(operation, operand);
    const Dtype type = dtypeOf(operand);
    if (type == truthType && operation == MP_UNARY_OP_INVERT)
        return asElement(mp_obj_new_bool(!mp_obj_is_true(operand)), type);
    if (type == truthType && (operation == MP_UNARY_OP_NEGATIVE || operation == MP_UNARY_OP_POSITIVE))
        mp_raise_TypeError(MP_ERROR_TEXT("a numpy boolean takes no sign, use the `~` operator"));

    Object plain = asSmallInteger(operand);
    if (isA(plain, mp_type_int)) plain = mp_binary_op(MP_BINARY_OP_ADD, plain, MP_OBJ_NEW_SMALL_INT(0));
    const Object result = mp_unary_op(operation, plain);
    const bool isArithmetic = operation == MP_UNARY_OP_POSITIVE || operation == MP_UNARY_OP_NEGATIVE ||
                              operation == MP_UNARY_OP_INVERT || operation == MP_UNARY_OP_ABS;
    return isArithmetic ? asElement(type.isWhole() ? wrapped(result, type) : result, type) : result;
}

}  // namespace pixelstep::code::python
