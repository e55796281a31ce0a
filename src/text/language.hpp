#pragma once

#include <array>
#include <cstdint>

namespace pixelstep {

enum class Language : std::uint8_t { English, Chinese };

inline constexpr std::array allLanguages{Language::English, Language::Chinese};

constexpr const char* codeOf(Language language) {
    return language == Language::Chinese ? "zh" : "en";
}

}  // namespace pixelstep
