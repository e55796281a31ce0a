// Numbers, characters and strings.

#include <algorithm>
#include <cerrno>
#include <cstdlib>

#include "code/cpp/compile/compiler.hpp"
#include "core/base/strings.hpp"

namespace pixelstep::code::cpp {
namespace {

/// The first of C's whole types that holds the value. Only an octal or hexadecimal one turns unsigned unasked.
const Type* wholeType(const Types& types, std::uint64_t value, std::string_view suffix, bool isDecimal) {
    const bool isUnsigned = suffix.find('u') != suffix.npos;
    const auto longs = std::count(suffix.begin(), suffix.end(), 'l');
    if (longs == 0 && !isUnsigned && value <= INT32_MAX) return types.int_;
    if (longs == 0 && (isUnsigned || !isDecimal) && value <= UINT32_MAX) return types.unsigned_;
    return types.builtIn(std::string(isUnsigned || value > INT64_MAX ? "unsigned " : "") +
                         (longs == 2 ? "long long" : "long"));
}

}  // namespace

Operand Compiler::known(const Type* type, Slot value) {
    return {type, Operand::Place::Value, out_.constant(value), 0, value};
}

Operand Compiler::number(const Node& node) {
    std::string text = toLower(node.last->text);
    std::erase(text, '\'');
    const bool isHexadecimal = text.starts_with("0x");
    char* end = nullptr;
    errno = 0;

    if (text.find_first_of(isHexadecimal ? ".p" : ".e") != std::string::npos) {
        const bool isFloat = text.ends_with('f');
        const double value = isFloat ? std::strtof(text.c_str(), &end) : std::strtod(text.c_str(), &end);
        if (std::string_view(end) == "l") refuse("long double", node.line());
        if (std::string_view(end) != (isFloat ? "f" : "")) fail("syntax", {node.text()}, node.line());
        return known(isFloat ? types_.float_ : types_.double_, Slot::real(value));
    }
    const bool isBinary = text.starts_with("0b");
    const std::uint64_t value = std::strtoull(text.c_str() + (isBinary ? 2 : 0), &end, isBinary ? 2 : 0);
    if (errno != 0 || std::string_view(end).find_first_not_of("ul") != std::string_view::npos)
        fail("syntax", {node.text()}, node.line());
    return known(wholeType(types_, value, end, text[0] != '0'), {value});
}

Operand Compiler::character(const Node& node) {
    const std::string letters = unquote(*node.first);
    if (letters.size() != 1) refuse(node.text(), node.line());
    return known(types_.char_, Slot::whole(static_cast<std::int8_t>(letters[0])));
}

Operand Compiler::text(const Node& node) {
    std::string letters;
    for (const Token* token = node.first; token <= node.last; ++token) {
        if (token->kind != Token::Kind::String) refuse(token->text, token->line);
        letters += unquote(*token);
    }
    return inMemory(types_.arrayOf(types_.char_, std::ssize(letters) + 1), out_.constant({unit_.literal(letters)}));
}

}  // namespace pixelstep::code::cpp
