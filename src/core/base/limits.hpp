#pragma once

#include <cstdint>

namespace pixelstep::limits {

inline constexpr std::int64_t coordinate = 1'000'000'000;
inline constexpr std::int64_t imageSide = 8192;
inline constexpr std::int64_t recordedSteps = 5'000'000;
inline constexpr std::int64_t traceMegabytes = 512;
inline constexpr std::int64_t pixelsWritten = 100'000'000;
inline constexpr std::int64_t vertices = 100'000;
inline constexpr std::int64_t crossings = 200'000'000;
inline constexpr std::int64_t fileMegabytes = 512;

/// Throws the `InputError` "limit.<name>", with the limit as its argument.
[[noreturn]] void refuse(const char* name, std::int64_t limit);

}  // namespace pixelstep::limits
