#pragma once

#include <cstdint>
#include <cstring>
#include <string_view>

namespace pixelstep {

/// The unsigned number in `size` bytes at `at`. Bytes past the end count as 0.
inline std::uint64_t numberAt(std::string_view bytes, std::uint64_t at, unsigned size, bool isBigEndian) {
    std::uint64_t number = 0;
    for (unsigned i = 0; i < size; ++i) {
        const std::uint64_t place = at + (isBigEndian ? i : size - 1 - i);
        number = number << 8U | (place < bytes.size() ? static_cast<unsigned char>(bytes[place]) : 0U);
    }
    return number;
}

inline std::uint32_t littleEndianAt(std::string_view bytes, std::uint64_t at, unsigned size) {
    return static_cast<std::uint32_t>(numberAt(bytes, at, size, false));
}

inline std::uint32_t bigEndianAt(std::string_view bytes, std::uint64_t at, unsigned size) {
    return static_cast<std::uint32_t>(numberAt(bytes, at, size, true));
}

inline unsigned byteAt(std::string_view bytes, std::uint64_t at) {
    return at < bytes.size() ? static_cast<unsigned char>(bytes[at]) : 0U;
}

/// The `float` or `double` that has these bits.
template <class Real, class Bits>
Real realFrom(Bits bits) {
    static_assert(sizeof(Real) == sizeof(Bits));
    Real real = 0;
    std::memcpy(&real, &bits, sizeof real);
    return real;
}

inline bool holdsAt(std::string_view bytes, std::uint64_t at, std::string_view wanted) {
    return at <= bytes.size() && bytes.substr(at).starts_with(wanted);
}

}  // namespace pixelstep
