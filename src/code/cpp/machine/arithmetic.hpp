#pragma once

#include <cmath>

#include "code/cpp/machine/code.hpp"

// C's arithmetic, for the machine and for constants alike. What C leaves undefined is a fault.

namespace pixelstep::code::cpp {

inline Slot narrowed(Slot value, Scalar scalar) {
    switch (scalar) {
        case Scalar::I8: return Slot::whole(static_cast<std::int8_t>(value.bits));
        case Scalar::U8: return {static_cast<std::uint8_t>(value.bits)};
        case Scalar::I16: return Slot::whole(static_cast<std::int16_t>(value.bits));
        case Scalar::U16: return {static_cast<std::uint16_t>(value.bits)};
        case Scalar::I32: return Slot::whole(static_cast<std::int32_t>(value.bits));
        case Scalar::U32: return {static_cast<std::uint32_t>(value.bits)};
        default: return value;
    }
}

inline Slot fitted(bool overflowed, std::int64_t result, Scalar scalar) {
    if (overflowed || (scalar == Scalar::I32 && result != static_cast<std::int32_t>(result))) fault("overflow");
    return Slot::whole(result);
}

template <class Number>
Slot rounded(Number value, Scalar scalar) {
    return Slot::real(scalar == Scalar::F32 ? static_cast<float>(value) : static_cast<double>(value));
}

inline Slot divisor(Slot value) {
    if (value.bits == 0) fault("division-by-zero");
    return value;
}

inline unsigned shiftCount(Slot count, Scalar scalar) {
    if (count.bits >= 8 * sizeOf(scalar))
        fault("overflow.shift", count.whole(), 8 * static_cast<std::int64_t>(sizeOf(scalar)));
    return static_cast<unsigned>(count.bits);
}

/// Processors agree on any value that fits an `int`, so a colour of 256.0 wraps in a byte as it does elsewhere.
inline Slot truncated(double value, Scalar scalar, bool isSigned) {
    const bool isLong = scalar == Scalar::I64 || scalar == Scalar::U32;
    const double bound = isLong ? 0x1p63 : 0x1p31;
    if (!isSigned && scalar == Scalar::I64 && value >= bound && value < 2 * bound)
        return {static_cast<std::uint64_t>(value)};
    if (std::isnan(value)) fault("overflow.not-a-number");
    if (value >= bound || std::trunc(value) < -bound)
        fault(std::isinf(value) ? "overflow.infinite" : "overflow.conversion");
    return narrowed(Slot::whole(static_cast<std::int64_t>(value)), scalar);
}

/// For the operations before `Op::Nothing`.
[[gnu::always_inline]] inline Slot compute(Op op, Scalar scalar, Slot b, Slot c) {
    std::int64_t result = 0;
    bool overflowed = false;
    switch (op) {
        case Op::Add: overflowed = __builtin_add_overflow(b.whole(), c.whole(), &result); break;
        case Op::Subtract: overflowed = __builtin_sub_overflow(b.whole(), c.whole(), &result); break;
        case Op::Multiply: overflowed = __builtin_mul_overflow(b.whole(), c.whole(), &result); break;
        case Op::Divide:
            overflowed = b.whole() == INT64_MIN && c.whole() == -1;
            if (!overflowed) result = b.whole() / divisor(c).whole();
            break;
        case Op::Remainder: return Slot::whole(c.whole() == -1 ? 0 : b.whole() % divisor(c).whole());
        case Op::ShiftLeft: return narrowed({b.bits << shiftCount(c, scalar)}, scalar);
        case Op::ShiftRight: return Slot::whole(b.whole() >> shiftCount(c, scalar));
        case Op::Less: return Slot::truth(b.whole() < c.whole());
        case Op::LessOrEqual: return Slot::truth(b.whole() <= c.whole());

        case Op::AddUnsigned: return narrowed({b.bits + c.bits}, scalar);
        case Op::SubtractUnsigned: return narrowed({b.bits - c.bits}, scalar);
        case Op::MultiplyUnsigned: return narrowed({b.bits * c.bits}, scalar);
        case Op::DivideUnsigned: return {b.bits / divisor(c).bits};
        case Op::RemainderUnsigned: return {b.bits % divisor(c).bits};
        case Op::ShiftRightUnsigned: return {b.bits >> shiftCount(c, scalar)};
        case Op::LessUnsigned: return Slot::truth(b.bits < c.bits);
        case Op::LessOrEqualUnsigned: return Slot::truth(b.bits <= c.bits);

        // A double has room to spare, so rounding its result again gives what float arithmetic gives.
        case Op::AddReal: return rounded(b.real() + c.real(), scalar);
        case Op::SubtractReal: return rounded(b.real() - c.real(), scalar);
        case Op::MultiplyReal: return rounded(b.real() * c.real(), scalar);
        case Op::DivideReal: return rounded(b.real() / c.real(), scalar);
        case Op::LessReal: return Slot::truth(b.real() < c.real());
        case Op::LessOrEqualReal: return Slot::truth(b.real() <= c.real());
        case Op::EqualReal: return Slot::truth(b.real() == c.real());
        case Op::UnequalReal: return Slot::truth(b.real() != c.real());

        case Op::And: return {b.bits & c.bits};
        case Op::Or: return {b.bits | c.bits};
        case Op::Xor: return {b.bits ^ c.bits};
        case Op::Equal: return Slot::truth(b == c);
        case Op::Unequal: return Slot::truth(b != c);

        case Op::Narrow: return narrowed(b, scalar);
        case Op::FromSigned: return rounded(b.whole(), scalar);
        case Op::FromUnsigned: return rounded(b.bits, scalar);
        case Op::FromReal: return rounded(b.real(), scalar);
        case Op::ToSigned: return truncated(b.real(), scalar, true);
        default: return truncated(b.real(), scalar, false);
    }
    return fitted(overflowed, result, scalar);
}

}  // namespace pixelstep::code::cpp
