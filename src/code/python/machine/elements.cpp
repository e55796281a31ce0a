#include "code/python/machine/elements.hpp"

#include <array>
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
static_assert(sizeof(WholeElement) + sizeof(Dtype) <= elementBytes &&
              sizeof(mp_obj_int_t) + MICROPY_BYTES_PER_GC_BLOCK <= elementBytes);

Dtype& tagOf(void* block) {
    return *reinterpret_cast<Dtype*>(static_cast<char*>(block) + elementBytes - sizeof(Dtype));
}

}  // namespace

extern "C" bool pixelstep_is_element(Object object) {
    return run().hasElements && (isA(object, mp_type_int) || isA(object, mp_type_float)) &&
           gc_nbytes(object) == elementBytes;
}

Dtype Dtype::ofCode(mp_int_t code) {
    const Dtype type{static_cast<char>(code >> 8), static_cast<std::uint8_t>(code)};
    return type.bits >= 1 && type.bits <= 64 ? type : Dtype();
}

bool Dtype::holds(mp_int_t number) const {
    if (kind == 'u' && number < 0) return false;
    const std::int64_t excess = bits == 64 ? 0 : std::int64_t{number} >> (kind == 'u' ? bits : bits - 1);
    return excess == 0 || excess == -1;
}

Dtype dtypeOf(Object object) {
    if (pixelstep_is_element(object)) return tagOf(object);
    if (mp_obj_is_bool(object)) return truthType;
    return mp_obj_is_int(object) ? wholeType : isA(object, mp_type_float) ? realType : Dtype();
}

Object asElement(Object number, Dtype type) {
    if (type.kind == 0) return number;
    if (mp_obj_is_bool(number)) number = MP_OBJ_NEW_SMALL_INT(number == mp_const_true ? 1 : 0);
    const bool isFloat = isA(number, mp_type_float);
    if (!isFloat && !mp_obj_is_int(number)) return number;
    const bool isBig = isA(number, mp_type_int);
    if (isBig && static_cast<mp_obj_int_t*>(number)->mpz.len > MPZ_NUM_DIG_FOR_LL) return number;

    run().hasElements = true;
    void* const block = pixelstep_allocate(elementBytes, 0);
    tagOf(block) = type;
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

Object asPlainTruth(Object object) {
    if (!pixelstep_is_element(object) || tagOf(object) != truthType) return object;
    return mp_obj_new_bool(asSmallInteger(object) != MP_OBJ_NEW_SMALL_INT(0));
}

extern "C" const char* pixelstep_whole_text(Object whole, const char* digits) {
    const Object truth = asPlainTruth(whole);
    return truth == mp_const_true ? "True" : truth == mp_const_false ? "False" : digits;
}

extern "C" double pixelstep_printed_real(Object real) {
    const double value = mp_obj_float_get(real);
    for (int digits = 6; dtypeOf(real) == singleType && digits <= 9; ++digits) {
        std::array<char, 32> text{};
        std::snprintf(text.data(), text.size(), "%.*g", digits, value);
        if (std::strtof(text.data(), nullptr) == value) return std::strtod(text.data(), nullptr);
    }
    return value;
}

}  // namespace pixelstep::code::python
