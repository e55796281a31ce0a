#pragma once

#include <array>
#include <cstring>

namespace pixelstep::space {

/// Four numbers that one instruction works on at once, in the vector notation of GCC and Clang.
using Four [[gnu::vector_size(16)]] = float;

inline Four fourOf(float number) {
    return Four{number, number, number, number};
}
inline Four fourOf(const std::array<float, 4>& numbers) {
    Four four;
    std::memcpy(&four, numbers.data(), sizeof four);
    return four;
}

inline Four greaterOf(Four a, Four b) {
    return a > b ? a : b;
}
inline Four lesserOf(Four a, Four b) {
    return a < b ? a : b;
}

/// Bit i is set where a[i] ≤ b[i].
inline unsigned bitsWhereAtMost(Four a, Four b) {
    const auto holds = a <= b;
#ifdef __SSE__
    return __builtin_ia32_movmskps(reinterpret_cast<Four>(holds));
#else
    return (holds[0] & 1) | (holds[1] & 2) | (holds[2] & 4) | (holds[3] & 8);
#endif
}

}  // namespace pixelstep::space
