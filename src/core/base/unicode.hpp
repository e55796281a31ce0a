#pragma once

#include <string>
#include <string_view>

namespace pixelstep {

inline constexpr char32_t replacementCharacter = 0xfffd;

/// Takes one character off the front of UTF-8 text. A malformed byte yields `replacementCharacter`.
char32_t popCharacter(std::string_view& text);
void appendUtf8(std::string& text, char32_t character);

/// Whether a character is as wide as two Latin letters, as Chinese characters and punctuation are.
bool isWide(char32_t character);

/// Turns what a Chinese keyboard or a word processor produces (full-width forms, "−", "、") into plain ASCII.
std::string toPlainAscii(std::string_view text);

}  // namespace pixelstep
