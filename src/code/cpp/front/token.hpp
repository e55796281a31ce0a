#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace pixelstep::code::cpp {

struct Token {
    enum class Kind : std::uint8_t { Name, Number, Character, String, Punctuator };

    Kind kind = Kind::Punctuator;
    std::string text{};
    int line = 0;  ///< In the opened file. A token of an included file has the line of the `#include`.
    bool spaced = false;
    bool startsLine = false;
    bool isForeign = false;  ///< From an included file or a library, whose statements are not steps.
    bool isPainted = false;  ///< A macro's name met in its own expansion, which is never expanded.

    bool is(const auto&... spellings) const { return ((text == std::string_view(spellings)) || ...); }
};

using Tokens = std::vector<Token>;

/// Never fails: a stray character is a token of its own, for the parser to reject if it is not in a skipped `#if`.
Tokens tokenize(std::string_view text);

/// The tokens as they were written, on one line.
std::string spell(const Token* first, const Token* last);

/// The characters that a string or character literal stands for.
std::string unquote(const Token& literal);

}  // namespace pixelstep::code::cpp
