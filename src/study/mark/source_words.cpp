#include "study/mark/source_words.hpp"

#include <algorithm>

#include "study/code/syntax_colors.hpp"

namespace pixelstep {
namespace {

using WordKind = SourceWords::Kind;

bool isLetter(char byte) {
    return static_cast<unsigned char>(byte) >= 128 || byte == '_' ||
           std::isalnum(static_cast<unsigned char>(byte)) != 0;
}

std::size_t lengthOfSign(std::string_view rest) {
    for (const std::string_view sign : {"//=", "<=", ">=", "==", "!=", "++", "--", "+=", "-=", "*=", "/=",
                                        "|=",  "&=", "&&", "||", "<<", ">>", "->", "::", "//", "**"}) {
        if (rest.starts_with(sign)) return sign.size();
    }
    return 1;
}

WordKind kindOf(Syntax syntax, char first) {
    switch (syntax) {
        case Syntax::Keyword: return WordKind::Keyword;
        case Syntax::Number: return WordKind::Number;
        case Syntax::Call: return WordKind::Call;
        case Syntax::Plain: return isLetter(first) ? WordKind::Name : WordKind::Sign;
        default: return WordKind::Other;
    }
}

}  // namespace

SourceWords::SourceWords(const std::string& text, bool isPython) : text_(text), isPython_(isPython) {
    const std::vector<Syntax> syntax = syntaxOf(text, isPython);
    int depth = 0;
    for (std::size_t at = 0, end = 0; at < text.size(); at = end) {
        const WordKind kind = kindOf(syntax[at], text[at]);
        end = at + (kind == WordKind::Sign ? lengthOfSign(std::string_view(text).substr(at)) : 1);
        while (kind != WordKind::Sign && end < text.size() && syntax[end] == syntax[at] &&
               (kind != WordKind::Name || isLetter(text[end])))
            ++end;
        if (kind == WordKind::Sign && (text[at] == ')' || text[at] == ']')) --depth;
        if (syntax[at] != Syntax::Comment && std::isspace(static_cast<unsigned char>(text[at])) == 0)
            words_.push_back(
                {std::string_view(text).substr(at, end - at), kind, static_cast<int>(lineStarts_.size()), depth});
        if (kind == WordKind::Sign && (text[at] == '(' || text[at] == '[')) ++depth;
        for (std::size_t i = at; i < end; ++i) {
            if (text[i] == '\n') lineStarts_.push_back(i + 1);
        }
    }
    if (lineStarts_.back() != text.size()) lineStarts_.push_back(text.size());
}

bool SourceWords::is(std::size_t index, std::initializer_list<std::string_view> texts) const {
    return std::count(texts.begin(), texts.end(), (*this)[index].text) > 0;
}

bool SourceWords::hasName(std::string_view name) const {
    return std::any_of(words_.begin(), words_.end(), [&](const Word& word) { return word.text == name; });
}

std::size_t SourceWords::closer(std::size_t opener) const {
    int depth = 0;
    for (std::size_t at = opener; at < size(); ++at) {
        depth += is(at, {"(", "[", "{"}) ? 1 : (is(at, {")", "]", "}"}) ? -1 : 0);
        if (depth == 0) return at;
    }
    return size() - 1;
}

std::size_t SourceWords::endOfOperand(std::size_t first) const {
    std::size_t last = is(first, {"(", "["}) ? closer(first) : first;
    while (last + 2 < size() && words_[last + 1].line == words_[last].line && is(last + 1, {"(", "[", ".", "->"}))
        last = is(last + 1, {"(", "["}) ? closer(last + 1) : last + 2;
    return last;
}

std::size_t SourceWords::endOfSum(std::size_t first) const {
    std::size_t last = first;
    for (std::size_t at = first; at < size(); at = last + 2) {
        while (at + 1 < size() && is(at, {"-", "+"})) ++at;
        // A cast.
        if (is(at, {"("}) && is(at + 1, {"int", "float", "double", "long"}) && is(at + 2, {")"}) && at + 3 < size())
            at += 3;
        last = endOfOperand(at);
        if (!is(last + 1, {"+", "-", "*", "/", "//", "%", "**"})) break;
    }
    return last;
}

bool SourceWords::startsOperand(std::size_t index) const {
    const WordKind kind = (*this)[index].kind;
    const WordKind before = (*this)[index - 1].kind;
    const bool isValue =
        kind == WordKind::Name || kind == WordKind::Number || kind == WordKind::Call || is(index, {"("});
    const bool followsSign =
        (before == WordKind::Sign && !is(index - 1, {".", "->", "::", ")", "]", ";", "{", "}", ":"})) ||
        is(index - 1, {"return", "and", "or", "in"}) || (isPython_ && is(index - 1, {"if", "elif", "while"}));
    return isValue && followsSign;
}

std::size_t SourceWords::firstOn(int line) const {
    return std::partition_point(words_.begin(), words_.end(), [&](const Word& word) { return word.line < line; }) -
           words_.begin();
}

}  // namespace pixelstep
