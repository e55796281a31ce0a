#pragma once

#include <cstdint>
#include <cstring>
#include <string>

namespace pixelstep::test {

inline std::string packed(std::int64_t number, int size, bool isBigEndian = false) {
    std::string bytes;
    for (int i = 0; i < size; ++i) bytes.insert(isBigEndian ? 0 : i, 1, static_cast<char>(number >> (8 * i)));
    return bytes;
}

inline std::string packedFloat(double number, bool isBigEndian = false) {
    const auto single = static_cast<float>(number);
    std::int32_t bits = 0;
    std::memcpy(&bits, &single, sizeof bits);
    return packed(bits, 4, isBigEndian);
}

}  // namespace pixelstep::test
