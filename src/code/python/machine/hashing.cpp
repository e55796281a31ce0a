#include "code/python/machine/hashing.hpp"

#include <bit>
#include <cmath>

#include "code/python/machine/run.hpp"

namespace pixelstep::code::python {
namespace {

constexpr unsigned modulusBits = 61;
constexpr std::uint64_t modulus = (std::uint64_t{1} << modulusBits) - 1;

/// A number's hash is its value modulo 2⁶¹ − 1, and there doubling is a rotation.
std::uint64_t doubled(std::uint64_t residue, unsigned times) {
    return ((residue << times) & modulus) | residue >> (modulusBits - times);
}

std::uint64_t withSign(std::uint64_t residue, bool isNegative) {
    if (!isNegative) return residue;
    return residue == 1 ? -std::uint64_t{2} : -residue;
}

std::uint64_t hashOfFloat(double number) {
    if (!std::isfinite(number)) return withSign(314159, number < 0);
    int exponent = 0;
    const auto digits = static_cast<std::uint64_t>(std::ldexp(std::frexp(std::abs(number), &exponent), 53));
    constexpr int period = modulusBits;
    return withSign(doubled(digits, ((exponent - 53) % period + period) % period), number < 0);
}

std::uint64_t hashOfBig(const mpz_t& number) {
    pixelstep_charge(static_cast<std::int64_t>(number.len) * 4);
    std::uint64_t residue = 0;
    for (std::size_t i = number.len; i-- > 0;) residue = (doubled(residue, MPZ_DIG_SIZE) + number.dig[i]) % modulus;
    return withSign(residue, number.neg != 0);
}

/// xxHash, as in CPython's tupleobject.c.
std::uint64_t hashOfTuple(Objects items, int depth) {
    constexpr std::uint64_t prime1 = 11400714785074694791U;
    constexpr std::uint64_t prime2 = 14029467366897019727U;
    constexpr std::uint64_t prime5 = 2870177450012600261U;
    // Under WebAssembly this recursion takes no stack that `mp_cstack_check` could see.
    if (depth > 1000) stopRecursion();
    pixelstep_charge(static_cast<std::int64_t>(items.size()) * 10 + 15);
    std::uint64_t hash = prime5;
    for (const Object item : items) {
        const std::uint64_t part = isTuple(item) ? hashOfTuple(itemsOf(item), depth + 1) : hashOf(item);
        hash = std::rotl(hash + part * prime2, 31) * prime1;
    }
    return hash + (items.size() ^ prime5 ^ 3527539U);
}

}  // namespace

std::uint64_t hashOf(Object object) {
    if (mp_obj_is_qstr(object)) return qstr_hash(MP_OBJ_QSTR_VALUE(object));
    if (mp_obj_is_small_int(object)) {
        const std::int64_t number = MP_OBJ_SMALL_INT_VALUE(object);
        return withSign(static_cast<std::uint64_t>(std::abs(number)) % modulus, number < 0);
    }
    if (isA(object, mp_type_float)) return hashOfFloat(mp_obj_float_get(object));
    if (isA(object, mp_type_int)) return hashOfBig(static_cast<mp_obj_int_t*>(object)->mpz);
    if (isTuple(object)) return hashOfTuple(itemsOf(object), 0);
    const auto hash = static_cast<std::uint64_t>(MP_OBJ_SMALL_INT_VALUE(mp_unary_op(MP_UNARY_OP_HASH, object)));
    // An object's address would differ from one process to the next.
    if (hash != reinterpret_cast<std::uintptr_t>(object) || !isInstance(object)) return hash;
    return (static_cast<byte*>(object) - MP_STATE_MEM(area).gc_pool_start) / MICROPY_BYTES_PER_GC_BLOCK;
}

}  // namespace pixelstep::code::python
