#include "study/code/syntax_colors.hpp"

#include <algorithm>
#include <cctype>
#include <string>

namespace pixelstep {
namespace {

constexpr std::string_view cppKeywords =
    " auto bool break case catch char class const constexpr continue default delete do double else enum extern false"
    " float for friend goto if inline int long namespace new nullptr NULL operator private protected public register"
    " return short signed sizeof static static_cast struct switch template this throw true try typedef typename union"
    " unsigned using virtual void volatile while ";
constexpr std::string_view pythonKeywords =
    " and as assert break class continue def del elif else except False finally for from global if import in is lambda"
    " None nonlocal not or pass raise return True try while with yield ";

struct Token {
    Syntax syntax;
    std::size_t length;
};

bool isWordByte(char byte) {
    const auto code = static_cast<unsigned char>(byte);
    return code >= 128 || byte == '_' || std::isalnum(code) != 0;
}

std::size_t lengthThrough(std::string_view text, std::string_view closing, std::size_t from) {
    const std::size_t at = text.find(closing, from);
    return at == std::string_view::npos ? text.size() : at + closing.size();
}

/// One that is not closed ends with its line.
std::size_t lengthOfQuoted(std::string_view text) {
    std::size_t at = 1;
    while (at < text.size() && text[at] != text[0] && text[at] != '\n') at += text[at] == '\\' ? 2 : 1;
    return std::min(at + 1, text.size());
}

Token wordAtFrontOf(std::string_view text, bool isPython) {
    const bool isNumber = std::isdigit(static_cast<unsigned char>(text[0])) != 0;
    std::size_t length = 1;
    while (length < text.size() && (isWordByte(text[length]) || (isNumber && text[length] == '.'))) ++length;
    if (isNumber) return {Syntax::Number, length};
    const std::string_view keywords = isPython ? pythonKeywords : cppKeywords;
    if (keywords.find(" " + std::string(text.substr(0, length)) + " ") != std::string_view::npos)
        return {Syntax::Keyword, length};
    const std::size_t next = text.find_first_not_of(' ', length);
    return {next != std::string_view::npos && text[next] == '(' ? Syntax::Call : Syntax::Plain, length};
}

Token tokenAtFrontOf(std::string_view text, bool isPython) {
    if (text.starts_with(isPython ? "#" : "//")) return {Syntax::Comment, lengthThrough(text, "\n", 0)};
    if (!isPython && text.starts_with("/*")) return {Syntax::Comment, lengthThrough(text, "*/", 2)};
    if (isPython && (text.starts_with(R"(""")") || text.starts_with("'''")))
        return {Syntax::Text, lengthThrough(text, text.substr(0, 3), 3)};
    if (text[0] == '"' || text[0] == '\'') return {Syntax::Text, lengthOfQuoted(text)};
    if (text.starts_with("#include"))
        return {Syntax::Directive, std::min(text.find_first_of(">\n"), text.size() - 1) + 1};
    if (text[0] == '#') return {Syntax::Directive, wordAtFrontOf(text, false).length};
    return isWordByte(text[0]) ? wordAtFrontOf(text, isPython) : Token{Syntax::Plain, 1};
}

}  // namespace

std::vector<Syntax> syntaxOf(std::string_view source, bool isPython) {
    std::vector<Syntax> syntax;
    while (syntax.size() < source.size()) {
        const Token token = tokenAtFrontOf(source.substr(syntax.size()), isPython);
        syntax.insert(syntax.end(), token.length, token.syntax);
    }
    return syntax;
}

}  // namespace pixelstep
