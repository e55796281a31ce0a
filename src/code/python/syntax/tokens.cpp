#include "code/python/syntax/tokens.hpp"

#include <algorithm>
#include <cctype>
#include <set>

#include "code/problem.hpp"
#include "core/base/strings.hpp"

namespace pixelstep::code::python {
namespace {

bool isKeyword(std::string_view word) {
    static const std::set<std::string_view> keywords{
        "False", "None",     "True",  "and",    "as",   "assert", "async",  "await",    "break",
        "class", "continue", "def",   "del",    "elif", "else",   "except", "finally",  "for",
        "from",  "global",   "if",    "import", "in",   "is",     "lambda", "nonlocal", "not",
        "or",    "pass",     "raise", "return", "try",  "while",  "with",   "yield"};
    return keywords.count(word) != 0;
}

bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

bool isNameLetter(char letter) {
    const auto byte = static_cast<unsigned char>(letter);
    return byte >= 0x80 || std::isalnum(byte) != 0 || letter == '_';
}

/// The length of a no-break space, or of punctuation from a word processor or a Chinese keyboard; else 0.
std::size_t strayMarkLength(std::string_view text) {
    if (text.starts_with("\xc2\xa0")) return 2;
    const bool isWide = text.size() > 2 && text.starts_with("\xef\xbc") && static_cast<unsigned char>(text[2]) <= 0xa0;
    return isWide || text.starts_with("\xe2\x80") || text.starts_with("\xe3\x80") ? 3 : 0;
}

bool isTextPrefix(std::string_view word) {
    return word.empty() ||
           std::string_view(" r u b f rb br rf fr ").find(" " + toLower(word) + " ") != std::string::npos;
}

class Tokenizer {
public:
    Tokenizer(std::string_view text, int firstLine) : text_(text), line_(firstLine) {
        if (text_.starts_with("\xef\xbb\xbf")) text_.remove_prefix(3);
    }

    std::vector<LogicalLine> readAll() {
        while (skipSpace()) {
            if (startsLine_) lines_.push_back({column_, {}});
            if (startsLine_) chains_ = {0};
            startsLine_ = false;
            Token token = read();
            followNesting(token);
            lines_.back().tokens.push_back(std::move(token));
        }
        if (!open_.empty()) fail("syntax.unclosed", {open_.back().spelling}, open_.back().line);
        return std::move(lines_);
    }

private:
    char peek(std::size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0'; }

    /// Says whether a token follows.
    bool skipSpace() {
        const std::size_t start = at_;
        for (; at_ < text_.size(); ++at_) {
            if (peek() == '#') {
                at_ = std::min(text_.find('\n', at_), text_.size()) - 1;
            } else if (peek() == '\n') {
                ++line_;
                column_ = 0;
                startsLine_ = open_.empty();
            } else if (peek() == '\\' && peek(1) == '\n') {
                ++line_;
                ++at_;
            } else if (peek() == '\t') {
                column_ += 8 - column_ % 8;
            } else if (peek() == ' ') {
                ++column_;
            } else if (peek() != '\r' && peek() != '\f') {
                break;
            }
        }
        afterSpace_ = at_ > start;
        return at_ < text_.size();
    }

    Token read() {
        const std::size_t start = at_;
        Token token{Token::Kind::Sign, {}, line_, afterSpace_};
        if (isDigit(peek()) || (peek() == '.' && isDigit(peek(1)))) {
            token.kind = Token::Kind::Number;
            skipNumber();
        } else if (isNameLetter(peek()) || peek() == '"' || peek() == '\'') {
            token.kind = skipWordOrText();
        } else {
            skipSign();
        }
        token.spelling = text_.substr(start, at_ - start);
        return token;
    }

    void skipNumber() {
        const auto skipDigits = [&] { at_ = std::min(text_.find_first_not_of("0123456789_", at_), text_.size()); };
        if (peek() == '0' && std::string_view("xXoObB").find(peek(1)) != std::string_view::npos) {
            while (isNameLetter(peek())) ++at_;
            return;
        }
        skipDigits();
        if (peek() == '.') ++at_;
        skipDigits();
        const std::size_t signs = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
        if ((peek() == 'e' || peek() == 'E') && isDigit(peek(1 + signs))) at_ += 1 + signs;
        skipDigits();
        if (peek() == 'j' || peek() == 'J') ++at_;
    }

    Token::Kind skipWordOrText() {
        const std::size_t start = at_;
        for (; isNameLetter(peek()); ++at_) {
            const std::size_t stray = strayMarkLength(text_.substr(at_));
            if (stray > 0) fail("syntax.character", {std::string(text_.substr(at_, stray))}, line_);
        }
        const std::string word(text_.substr(start, at_ - start));
        if ((peek() == '"' || peek() == '\'') && isTextPrefix(word)) {
            skipText();
            return Token::Kind::Text;
        }
        return isKeyword(word) ? Token::Kind::Keyword : Token::Kind::Name;
    }

    void skipText() {
        const int firstLine = line_;
        const std::string quote(peek(1) == peek() && peek(2) == peek() ? 3 : 1, peek());
        for (at_ += quote.size(); !text_.substr(std::min(at_, text_.size())).starts_with(quote); ++at_) {
            if (at_ >= text_.size() || (peek() == '\n' && quote.size() == 1))
                fail("syntax.unclosed", {quote}, firstLine);
            if (peek() == '\\') ++at_;
            if (peek() == '\n') ++line_;
        }
        at_ += quote.size();
    }

    void skipSign() {
        for (const std::string_view sign : {"**=", "//=", "<<=", ">>=", "...", "**", "//", "<<", ">>", "->"}) {
            if (text_.substr(at_).starts_with(sign)) {
                at_ += sign.size();
                return;
            }
        }
        const bool takesEquals = std::string_view("+-*/%&|^@<>=!:").find(peek()) != std::string_view::npos;
        if (!takesEquals && std::string_view("()[]{},;.~").find(peek()) == std::string_view::npos) {
            fail("syntax.character", {std::string(1, peek() < ' ' ? '?' : peek())}, line_);
        }
        at_ += takesEquals && peek(1) == '=' ? 2 : 1;
    }

    /// The compiler recurses for each bracket, and for each link of a chain such as `- - x` or `a ** b ** c`.
    void followNesting(const Token& token) {
        const std::string& sign = token.spelling;
        const std::vector<Token>& before = lines_.back().tokens;
        const bool isPrefix = (sign == "-" || sign == "+" || sign == "~" || sign == "not" || sign == "await") &&
                              !before.empty() && !before.back().endsValue();
        if (token.opens()) {
            open_.push_back(token);
            chains_.push_back(chains_.back() + 1);
        } else if (token.closes()) {
            const char opening = "([{"[std::string_view(")]}").find(sign)];
            if (open_.empty() || open_.back().spelling[0] != opening) fail("syntax", {sign}, token.line);
            open_.pop_back();
            chains_.pop_back();
        } else if (isPrefix || sign == "**" || sign == "lambda" || sign == "else" || sign == "for" || sign == "if") {
            ++chains_.back();
        } else if (sign == "," && lambdas_ == 0) {
            chains_.back() = chains_.size() > 1 ? chains_[chains_.size() - 2] + 1 : 0;
        }
        if (sign == "lambda") ++lambdas_;
        if (sign == ":" && lambdas_ > 0) --lambdas_;
        if (chains_.back() > limits::nesting) fail("limit.nesting", {std::to_string(limits::nesting)}, token.line);
    }

    std::string_view text_;
    std::size_t at_ = 0;
    int line_;
    int column_ = 0;
    bool startsLine_ = true;
    bool afterSpace_ = false;
    std::vector<Token> open_;
    std::vector<int> chains_;  ///< The depth so far, at each open bracket.
    int lambdas_ = 0;          ///< Those whose parameters are being read.
    std::vector<LogicalLine> lines_;
};

}  // namespace

std::vector<LogicalLine> tokenize(std::string_view text, int firstLine) {
    return Tokenizer(text, firstLine).readAll();
}

std::size_t closingOf(Tokens tokens, std::size_t opening) {
    int depth = 0;
    for (std::size_t i = opening; i < tokens.size(); ++i) {
        if (tokens[i].opens()) ++depth;
        if (tokens[i].closes() && --depth == 0) return i;
    }
    return tokens.size() - 1;
}

std::size_t findOutermost(Tokens tokens, std::string_view spelling, std::size_t from) {
    int lambdas = 0;
    for (std::size_t i = from; i < tokens.size(); ++i) {
        if (lambdas == 0 && tokens[i].spelling == spelling) return i;
        if (tokens[i].spelling == "lambda") ++lambdas;
        if (tokens[i].spelling == ":" && lambdas > 0) --lambdas;
        if (tokens[i].opens()) i = closingOf(tokens, i);
    }
    return tokens.size();
}

std::vector<Tokens> splitAtCommas(Tokens tokens) {
    std::vector<Tokens> parts;
    for (std::size_t start = 0; start < tokens.size();) {
        const std::size_t comma = findOutermost(tokens, ",", start);
        parts.push_back(tokens.subspan(start, comma - start));
        start = comma + 1;
    }
    return parts;
}

std::string spell(Tokens tokens) {
    std::string text;
    for (const Token& token : tokens) text += (token.afterSpace && !text.empty() ? " " : "") + token.spelling;
    std::replace(text.begin(), text.end(), '\n', ' ');
    return text;
}

}  // namespace pixelstep::code::python
