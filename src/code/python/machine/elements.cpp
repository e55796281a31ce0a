#include "code/python/machine/elements.hpp"

#include <cmath>
#include <limits>

#include "code/python/machine/run.hpp"

namespace pixelstep::code::python {
namespace {

// MicroPython keeps this layout to itself.
struct FloatObject {
    mp_obj_base_t base;
    double value;
};

struct WholeElement {
    mp_obj_int_t number;
    mpz_dig_t digits[MPZ_NUM_DIG_FOR_LL];
};

constexpr std::size_t elementBytes = 64;
static_assert(sizeof(WholeElement) <= elementBytes &&
              sizeof(mp_obj_int_t) + MICROPY_BYTES_PER_GC_BLOCK <= elementBytes);

bool isNumber(Object object) {
    return mp_obj_is_int(object) || isA(object, mp_type_float) || mp_obj_is_bool(object);
}

}  // namespace

extern "C" bool pixelstep_is_element(Object object) {
    return run().hasElements && (isA(object, mp_type_int) || isA(object, mp_type_float)) &&
           gc_nbytes(object) == elementBytes;
}

Object asElement(Object number) {
    const bool isFloat = isA(number, mp_type_float);
    if (!isFloat && !mp_obj_is_int(number)) return number;
    const bool isBig = isA(number, mp_type_int);
    if (isBig && static_cast<mp_obj_int_t*>(number)->mpz.len > MPZ_NUM_DIG_FOR_LL) return number;

    run().hasElements = true;
    void* const block = pixelstep_allocate(elementBytes, 0);
    if (isFloat) {
        *static_cast<FloatObject*>(block) = {{&mp_type_float}, mp_obj_float_get(number)};
        return block;
    }
    auto& whole = *static_cast<WholeElement*>(block);
    whole.number.base.type = &mp_type_int;
    mpz_init_fixed_from_int(&whole.number.mpz, whole.digits, MPZ_NUM_DIG_FOR_LL,
                            isBig ? 0 : MP_OBJ_SMALL_INT_VALUE(number));
    if (isBig) mpz_set(&whole.number.mpz, &static_cast<mp_obj_int_t*>(number)->mpz);
    return block;
}

Object asSmallInteger(Object object) {
    if (!isA(object, mp_type_int)) return object;
    const mpz_t& number = static_cast<mp_obj_int_t*>(object)->mpz;
    mp_int_t value = 0;
    constexpr mp_int_t bound = std::numeric_limits<mp_int_t>::max() / 2;
    return mpz_as_int_checked(&number, &value) && value >= -bound && value <= bound ? MP_OBJ_NEW_SMALL_INT(value)
                                                                                    : object;
}

Object dividedByZero(mp_binary_op_t operation, Object left, Object right) {
    const bool divides = (operation >= MP_BINARY_OP_FLOOR_DIVIDE && operation <= MP_BINARY_OP_MODULO) ||
                         operation == MP_BINARY_OP_DIVMOD;
    if (!divides || !isNumber(left) || !isNumber(right) || mp_obj_get_float(right) != 0) return MP_OBJ_NULL;
    if (operation == MP_BINARY_OP_DIVMOD) {
        return newTuple(
            {dividedByZero(MP_BINARY_OP_FLOOR_DIVIDE, left, right), dividedByZero(MP_BINARY_OP_MODULO, left, right)});
    }
    if (operation != MP_BINARY_OP_TRUE_DIVIDE && !isA(left, mp_type_float) && !isA(right, mp_type_float))
        return asElement(MP_OBJ_NEW_SMALL_INT(0));

    const double dividend = mp_obj_get_float(left);
    if (operation == MP_BINARY_OP_MODULO || dividend == 0 || std::isnan(dividend))
        return asElement(mp_obj_new_float(std::numeric_limits<double>::quiet_NaN()));
    constexpr double infinity = std::numeric_limits<double>::infinity();
    const bool isNegative = std::signbit(dividend) != std::signbit(mp_obj_get_float(right));
    return asElement(mp_obj_new_float(isNegative ? -infinity : infinity));
}

extern "C" Object pixelstep_unary_op(mp_unary_op_t operation, Object operand) {
    if (!pixelstep_is_element(operand)) return mp_unary_op(operation, operand);
    Object plain = asSmallInteger(operand);
    if (isA(plain, mp_type_int)) plain = mp_binary_op(MP_BINARY_OP_ADD, plain, MP_OBJ_NEW_SMALL_INT(0));
    const Object result = mp_unary_op(operation, plain);
    const bool isArithmetic = operation == MP_UNARY_OP_POSITIVE || operation == MP_UNARY_OP_NEGATIVE ||
                              operation == MP_UNARY_OP_INVERT || operation == MP_UNARY_OP_ABS;
    return isArithmetic ? asElement(result) : result;
}

}  // namespace pixelstep::code::python
