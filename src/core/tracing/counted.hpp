#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <type_traits>

namespace pixelstep {

__extension__ using Int128 = __int128;

/// Subtractions count as additions; remainders and square roots count as divisions.
enum class Operation : std::uint8_t { Add, Multiply, Divide, Compare, Round };

struct OperationCounts {
    std::array<std::uint64_t, 5> integer{};
    std::array<std::uint64_t, 5> real{};
    std::uint64_t total = 0;
};

/// What the `Counted` numbers of this thread have done since a recorder last reset it.
inline thread_local OperationCounts operationCounts;

template <class Number>
void countOperation(Operation operation, std::uint64_t times = 1) {
    auto& counts = std::is_floating_point_v<Number> ? operationCounts.real : operationCounts.integer;
    counts[static_cast<std::size_t>(operation)] += times;
    operationCounts.total += times;
}

template <class T>
concept PlainNumber = std::is_arithmetic_v<T> || std::is_same_v<T, Int128>;

/// A number that counts the arithmetic done with it. It is the recorder's `Int` and `Real`, so the cost shown
/// for an algorithm is the cost of the code that ran. The silent tracer's `Int` and `Real` are plain numbers.
template <PlainNumber Number>
class Counted {
public:
    constexpr Counted() = default;
    template <PlainNumber Other>
    constexpr Counted(Other value) : value_(static_cast<Number>(value)) {}
    template <class Other>
    constexpr Counted(Counted<Other> other) : value_(static_cast<Number>(static_cast<Other>(other))) {}

    constexpr operator Number() const { return value_; }

    Counted operator-() const { return -value_; }
    Counted& operator+=(Counted other) { return *this = *this + other; }
    Counted& operator-=(Counted other) { return *this = *this - other; }
    Counted& operator*=(Counted other) { return *this = *this * other; }
    Counted& operator/=(Counted other) { return *this = *this / other; }
    Counted& operator++() { return *this += 1; }
    Counted& operator--() { return *this -= 1; }

private:
    Number value_{};
};

template <class T>
inline constexpr bool isCounted = false;
template <class Number>
inline constexpr bool isCounted<Counted<Number>> = true;

template <class T>
concept AnyNumber = PlainNumber<T> || isCounted<T>;

/// The plain value. Use it for arithmetic that only serves an explanation, which must not be counted.
template <PlainNumber Number>
constexpr Number raw(Number value) {
    return value;
}
template <class Number>
constexpr Number raw(Counted<Number> value) {
    return value;
}

template <class A, class B>
concept CountedOperands = AnyNumber<A> && AnyNumber<B> &&(isCounted<A> || isCounted<B>);

#define PIXELSTEP_COUNTED_OPERATOR(symbol, operation, Result)                                       \
    template <class A, class B>                                                                     \
    requires CountedOperands<A, B>                                                                  \
    auto operator symbol(A a, B b) {                                                                \
        using Number = decltype(raw(a) + raw(b));                                                   \
        countOperation<Number>(Operation::operation);                                               \
        return static_cast<Result>(static_cast<Number>(raw(a)) symbol static_cast<Number>(raw(b))); \
    }
PIXELSTEP_COUNTED_OPERATOR(+, Add, Counted<Number>)
PIXELSTEP_COUNTED_OPERATOR(-, Add, Counted<Number>)
PIXELSTEP_COUNTED_OPERATOR(*, Multiply, Counted<Number>)
PIXELSTEP_COUNTED_OPERATOR(/, Divide, Counted<Number>)
PIXELSTEP_COUNTED_OPERATOR(%, Divide, Counted<Number>)
PIXELSTEP_COUNTED_OPERATOR(<, Compare, bool)
PIXELSTEP_COUNTED_OPERATOR(<=, Compare, bool)
PIXELSTEP_COUNTED_OPERATOR(>, Compare, bool)
PIXELSTEP_COUNTED_OPERATOR(>=, Compare, bool)
PIXELSTEP_COUNTED_OPERATOR(==, Compare, bool)
PIXELSTEP_COUNTED_OPERATOR(!=, Compare, bool)
#undef PIXELSTEP_COUNTED_OPERATOR

template <AnyNumber Real>
std::int64_t floorToInt(Real value) {
    if constexpr (isCounted<Real>) countOperation<double>(Operation::Round);
    return static_cast<std::int64_t>(std::floor(raw(value)));
}

/// floor(v + 0.5). The familiar `(int)(v + 0.5)` is wrong for negative values: it turns −1.2 into 0.
template <AnyNumber Real>
std::int64_t roundToInt(Real value) {
    return floorToInt(Real(raw(value) + 0.5));
}

template <AnyNumber Real>
Real squareRoot(Real value) {
    if constexpr (isCounted<Real>) countOperation<double>(Operation::Divide);
    return std::sqrt(raw(value));
}

/// Division that rounds towards minus infinity, where C++ rounds towards zero. `divisor` is positive.
template <AnyNumber Int>
Int floorDivide(Int dividend, Int divisor) {
    const Int quotient = dividend / divisor;
    return raw(quotient) * raw(divisor) > raw(dividend) ? Int(raw(quotient) - 1) : quotient;
}

}  // namespace pixelstep
