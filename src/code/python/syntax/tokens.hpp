#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace pixelstep::code::python {

struct Token {
    enum class Kind : std::uint8_t { Name, Keyword, Number, Text, Sign };

    Kind kind = Kind::Sign;
    std::string spelling{};
    int line = 0;
    bool afterSpace = false;

    bool opens() const { return spelling == "(" || spelling == "[" || spelling == "{"; }
    bool closes() const { return spelling == ")" || spelling == "]" || spelling == "}"; }
    /// Whether a bracket after it would be a call or a subscript.
    bool endsValue() const { return kind == Kind::Name || kind == Kind::Number || kind == Kind::Text || closes(); }
};

using Tokens = std::span<const Token>;

/// One line as Python sees it: joined to the next ones while a bracket is open. Its brackets match.
struct LogicalLine {
    int indent = 0;
    std::vector<Token> tokens{};
};

/// Throws a `Problem` for an unmatched bracket or quote, a stray character, or too deep a nesting.
std::vector<LogicalLine> tokenize(std::string_view text, int firstLine = 1);

/// Whether there is a token at `index`, and it is this one.
inline bool isAt(Tokens tokens, std::size_t index, std::string_view spelling) {
    return index < tokens.size() && tokens[index].spelling == spelling;
}

/// The index of the bracket that closes the one at `opening`.
std::size_t closingOf(Tokens tokens, std::size_t opening);
/// The first such token outside all brackets and lambdas' parameters, or else `tokens.size()`.
std::size_t findOutermost(Tokens tokens, std::string_view spelling, std::size_t from = 0);
/// The parts between outermost commas, less an empty last one.
std::vector<Tokens> splitAtCommas(Tokens tokens);
/// On one line, spaced as it was written.
std::string spell(Tokens tokens);

}  // namespace pixelstep::code::python
