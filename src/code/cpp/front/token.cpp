#include "code/cpp/front/token.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <utility>

namespace pixelstep::code::cpp {
namespace {

bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

bool isNameLetter(char letter) {
    const auto byte = static_cast<unsigned char>(letter);
    return byte < 128 && (std::isalnum(byte) != 0 || letter == '_' || letter == '$');
}

/// Chinese names are names, but full-width punctuation (U+3000 on, U+FF00 on) and curly quotes are typing errors.
std::size_t nameLetterLength(std::string_view text) {
    if (text.empty()) return 0;
    const auto byte = static_cast<unsigned char>(text[0]);
    if (byte < 128) return isNameLetter(text[0]) ? 1 : 0;
    return byte == 0xe2 || byte == 0xe3 || byte == 0xef ? 0 : 1;
}

std::size_t numberLength(std::string_view text) {
    std::size_t end = 1;
    for (; end < text.size(); ++end) {
        const char letter = text[end];
        const bool isSign =
            (letter == '+' || letter == '-') && std::string_view("eEpP").find(text[end - 1]) != text.npos;
        const bool isSeparator = letter == '\'' && end + 1 < text.size() && isDigit(text[end + 1]);
        if (!isNameLetter(letter) && letter != '.' && !isSign && !isSeparator) break;
    }
    return end;
}

/// 0 if the quote is not closed on its line.
std::size_t quotedLength(std::string_view text) {
    for (std::size_t at = 1; at < text.size() && text[at] != '\n'; ++at) {
        if (text[at] == text[0]) return at + 1;
        if (text[at] == '\\') ++at;
    }
    return 0;
}

std::size_t punctuatorLength(std::string_view text) {
    static constexpr std::array<std::string_view, 24> longer{"<<=", ">>=", "...", "->", "++", "--", "<<", ">>",
                                                             "<=",  ">=",  "==",  "!=", "&&", "||", "+=", "-=",
                                                             "*=",  "/=",  "%=",  "&=", "|=", "^=", "::", "##"};
    for (const std::string_view spelling : longer) {
        if (text.starts_with(spelling)) return spelling.size();
    }
    std::size_t length = 1;
    while (length < text.size() && (static_cast<unsigned char>(text[length]) & 0xc0U) == 0x80) ++length;
    return length;
}

/// The length of the comment, joined line end or blank that the text begins with.
std::size_t gapLength(std::string_view text) {
    if (text.starts_with("/*")) return std::min(text.find("*/", 2), text.size() - 2) + 2;
    if (text.starts_with("\\\n") || text.starts_with("\xc2\xa0")) return 2;
    if (text.starts_with("//")) {
        std::size_t end = text.find('\n');
        while (end != text.npos && text[end - 1] == '\\') end = text.find('\n', end + 1);
        return std::min(end, text.size());
    }
    return static_cast<unsigned char>(text[0]) <= ' ' ? 1 : 0;
}

Token firstToken(std::string_view text) {
    const auto made = [&](Token::Kind kind, std::size_t length) {
        return Token{kind, std::string(text.substr(0, length))};
    };
    const std::size_t prefix = text.starts_with("L\"") || text.starts_with("L'") ? 1 : 0;
    if (text[prefix] == '"' || text[prefix] == '\'') {
        const std::size_t length = quotedLength(text.substr(prefix));
        if (length > 0)
            return made(text[prefix] == '"' ? Token::Kind::String : Token::Kind::Character, prefix + length);
    }
    if (isDigit(text[0]) || (text[0] == '.' && text.size() > 1 && isDigit(text[1]))) {
        return made(Token::Kind::Number, numberLength(text));
    }
    std::size_t length = 0;
    while (nameLetterLength(text.substr(length)) > 0) ++length;
    return length > 0 ? made(Token::Kind::Name, length) : made(Token::Kind::Punctuator, punctuatorLength(text));
}

/// Reads at most `most` digits off the front.
char takeCode(std::string_view& text, unsigned base, int most) {
    unsigned code = 0;
    for (; most > 0 && !text.empty(); --most, text.remove_prefix(1)) {
        const std::size_t digit = std::string_view("0123456789abcdef")
                                      .find(static_cast<char>(std::tolower(static_cast<unsigned char>(text[0]))));
        if (digit >= base) break;
        code = code * base + static_cast<unsigned>(digit);
    }
    return static_cast<char>(code);
}

}  // namespace

Tokens tokenize(std::string_view text) {
    Tokens tokens;
    int line = 1;
    bool spaced = false;
    bool startsLine = true;
    while (!text.empty()) {
        std::size_t length = gapLength(text);
        if (length > 0) {
            spaced = true;
            startsLine = startsLine || text[0] == '\n';
        } else {
            Token& token = tokens.emplace_back(firstToken(text));
            token.line = line;
            token.spaced = std::exchange(spaced, false);
            token.startsLine = std::exchange(startsLine, false);
            length = token.text.size();
        }
        line += static_cast<int>(std::count(text.begin(), text.begin() + static_cast<std::ptrdiff_t>(length), '\n'));
        text.remove_prefix(length);
    }
    return tokens;
}

std::string spell(const Token* first, const Token* last) {
    std::string text;
    for (const Token* token = first; token <= last; ++token)
        text += (token != first && token->spaced ? " " : "") + token->text;
    return text;
}

std::string unquote(const Token& literal) {
    std::string_view rest = literal.text;
    rest.remove_prefix(rest[0] == 'L' ? 2 : 1);
    rest.remove_suffix(1);
    std::string text;
    while (!rest.empty()) {
        const char letter = rest[0];
        rest.remove_prefix(1);
        if (letter != '\\' || rest.empty()) {
            text += letter;
        } else if (rest[0] >= '0' && rest[0] <= '7') {
            text += takeCode(rest, 8, 3);
        } else {
            const char escape = rest[0];
            rest.remove_prefix(1);
            const std::size_t known = std::string_view("ntrabfve").find(escape);
            if (escape == 'x') {
                text += takeCode(rest, 16, 2);
            } else if (escape != '\n') {
                text += known == rest.npos ? escape : "\n\t\r\a\b\f\v\x1b"[known];
            }
        }
    }
    return text;
}

}  // namespace pixelstep::code::cpp
