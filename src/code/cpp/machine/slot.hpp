#pragma once

#include <cstdint>
#include <cstring>
#include <string>
#include <vector>

namespace pixelstep::code::cpp {

/// A scalar value. A whole number is widened to 64 bits, and a `float` is held as the `double` that equals it.
struct Slot {
    std::uint64_t bits = 0;

    static Slot whole(std::int64_t value) { return {static_cast<std::uint64_t>(value)}; }
    static Slot truth(bool value) { return {value ? 1U : 0U}; }
    static Slot real(double value) {
        Slot slot;
        std::memcpy(&slot.bits, &value, sizeof value);
        return slot;
    }
    std::int64_t whole() const { return static_cast<std::int64_t>(bits); }
    double real() const {
        double value = 0;
        std::memcpy(&value, &bits, sizeof value);
        return value;
    }
    friend bool operator==(Slot, Slot) = default;
};

/// What a variable holds until it is set: no `int`, no pointer, and a NaN that no arithmetic makes.
inline constexpr Slot unset{0x7ff5'dead'beef'0001};

/// How a scalar lies in memory.
enum class Scalar : std::uint8_t { I8, U8, I16, U16, I32, U32, I64, F32, F64 };

constexpr std::size_t sizeOf(Scalar scalar) {
    constexpr std::uint8_t sizes[]{1, 1, 2, 2, 4, 4, 8, 4, 8};
    return sizes[static_cast<int>(scalar)];
}

/// A `Problem` met while running. The machine adds the line, and the expression's text as the first argument.
struct Fault {
    const char* key;
    std::vector<std::string> arguments{};
};

[[noreturn]] void fault(const char* key);
[[noreturn]] void fault(const char* key, std::int64_t first, std::int64_t second);

}  // namespace pixelstep::code::cpp
