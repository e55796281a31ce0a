#include "code/python/syntax/dialect.hpp"

#include <algorithm>
#include <cctype>

#include "code/problem.hpp"
#include "core/base/strings.hpp"

namespace pixelstep::code::python {
namespace {

/// A string literal taken apart.
struct Literal {
    explicit Literal(const Token& token) : line(token.line) {
        const std::string_view spelling = token.spelling;
        const std::size_t start = spelling.find_first_of("'\"");
        for (const char letter : spelling.substr(0, start)) {
            const auto lower = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
            if (lower != 'f') prefix += lower;
            isFormatted = isFormatted || lower == 'f';
        }
        quote = spelling.substr(start, spelling.size() - start >= 6 && spelling[start + 1] == spelling[start] ? 3 : 1);
        body = spelling.substr(start + quote.size(), spelling.size() - start - 2 * quote.size());
    }

    std::string prefix;
    bool isFormatted = false;
    std::string quote;
    std::string_view body;
    int line;
};

class Rewriter {
public:
    std::vector<Token> take() { return std::move(written_); }

    void write(Tokens tokens) {
        for (std::size_t i = 0; i < tokens.size(); ++i) {
            line_ = tokens[i].line;
            if (tokens[i].kind == Token::Kind::Text) {
                std::size_t end = i;
                while (end < tokens.size() && tokens[end].kind == Token::Kind::Text) ++end;
                writeTexts(tokens.subspan(i, end - i));
                i = end - 1;
            } else if (tokens[i].opens() && isDisplay(tokens, i)) {
                const std::size_t closing = closingOf(tokens, i);
                writeDisplay(tokens[i], tokens.subspan(i + 1, closing - i - 1), tokens[closing]);
                i = closing;
            } else if (isAt(tokens, 0, "def") && isAt(tokens, i, ",") && isAt(tokens, i + 1, "/")) {
                ++i;
            } else {
                written_.push_back(tokens[i]);
            }
        }
    }

private:
    void add(std::string code) { written_.push_back({Token::Kind::Sign, std::move(code), line_}); }

    /// Not a call, a subscript, or something to unpack into.
    static bool isDisplay(Tokens tokens, std::size_t opening) {
        if (opening > 0 && (tokens[opening - 1].endsValue() || tokens[opening - 1].spelling == "import")) return false;
        if (tokens.back().spelling == "=" || (isAt(tokens, 0, "for") && opening < findOutermost(tokens, "in")))
            return false;
        const std::size_t after = closingOf(tokens, opening) + 1;
        const Tokens inside = tokens.subspan(opening + 1, after - opening - 2);
        const std::vector<Tokens> items = splitAtCommas(inside);
        const auto isSpread = [](Tokens item) { return isAt(item, 0, "*") || isAt(item, 0, "**"); };
        return std::any_of(items.begin(), items.end(), isSpread) && !isAt(tokens, after, "in");
    }

    void writeDisplay(const Token& opening, Tokens inside, const Token& closing) {
        const std::vector<Tokens> items = splitAtCommas(inside);
        const bool isDict = std::any_of(items.begin(), items.end(), [](Tokens item) { return isAt(item, 0, "**"); });
        if (!isDict) {
            add(opening.spelling == "(" ? "__tuple__(" : opening.spelling == "[" ? "__list__(" : "__set__(");
            write(inside);
        } else {
            add("__merge__(");
            for (const Tokens item : items) {
                const bool isSpread = isAt(item, 0, "**");
                add(isSpread ? "(" : "{");
                write(item.subspan(isSpread ? 1 : 0));
                add(isSpread ? ")," : "},");
            }
        }
        line_ = closing.line;
        add(")");
    }

    /// Neighbouring literals are one string.
    void writeTexts(Tokens texts) {
        const bool isFormatted =
            std::any_of(texts.begin(), texts.end(), [](const Token& t) { return Literal(t).isFormatted; });
        if (isFormatted) add("''.join((");
        for (const Token& text : texts) {
            const Literal literal(text);
            line_ = text.line;
            if (literal.isFormatted) {
                writeFormatted(literal, literal.body);
            } else {
                add(literal.prefix + literal.quote + std::string(literal.body) + literal.quote +
                    (isFormatted ? "," : ""));
            }
        }
        if (isFormatted) add("))");
    }

    /// formatted = (text | "{{" | "}}" | field)*
    void writeFormatted(const Literal& literal, std::string_view body) {
        std::string text;
        const auto endText = [&] {
            if (text.empty()) return;
            // A space keeps a final quote or backslash from the closing quote.
            const bool isGuarded = text.back() == literal.quote[0] || text.back() == '\\';
            add(literal.prefix + literal.quote + text +
                (isGuarded ? " " + literal.quote + "[:-1]," : literal.quote + ","));
            text.clear();
        };
        for (std::size_t at = 0; at < body.size(); ++at) {
            const bool isBrace = body[at] == '{' || body[at] == '}';
            const bool isDoubled = isBrace && at + 1 < body.size() && body[at + 1] == body[at];
            if (!isBrace || isDoubled) {
                text += body[at];
                at += isDoubled ? 1 : 0;
            } else {
                const std::size_t end = endOf(literal, body, at + 1, "}");
                if (body[at] == '}') failIn(literal);
                endText();
                writeField(literal, body.substr(at + 1, end - at));
                at = end;
            }
        }
        endText();
    }

    /// field = expression "="? ("!" letter)? (":" formatted)? "}"
    void writeField(const Literal& literal, std::string_view field) {
        if (++depth_ > 4) failIn(literal);
        const std::size_t end = endOf(literal, field, 0, "!:}");
        const std::size_t colon = endOf(literal, field, end, ":}");
        std::string_view expression = field.substr(0, end);
        std::string conversion(field.substr(end, colon - end));
        if (conversion.size() > 2 || conversion.find_first_not_of("!rsa") != std::string::npos) failIn(literal);
        const std::size_t last = expression.find_last_not_of(" \n");
        if (last == std::string_view::npos) failIn(literal);
        if (expression[last] == '=') {
            add(literal.quote + std::string(expression) + literal.quote + ",");
            expression = expression.substr(0, last);
            if (conversion.empty() && field[colon] != ':') conversion = "!r";
        }

        add("__field__(");
        write(tokenize("(" + std::string(expression) + ")", literal.line).front().tokens);
        add(", '" + conversion + "', ''.join((");
        if (field[colon] == ':') writeFormatted(literal, field.substr(colon + 1, field.size() - colon - 2));
        add("))),");
        --depth_;
    }

    /// The first of `stops` outside brackets and quotes.
    static std::size_t endOf(const Literal& literal, std::string_view text, std::size_t at, std::string_view stops) {
        for (int depth = 0; at < text.size(); ++at) {
            const char letter = text[at];
            if (depth == 0 && stops.find(letter) != std::string_view::npos && !text.substr(at).starts_with("!="))
                return at;
            if (letter == '(' || letter == '[' || letter == '{') ++depth;
            if (letter == ')' || letter == ']' || letter == '}') --depth;
            if (letter == '\'' || letter == '"') at = std::min(text.find(letter, at + 1), text.size());
        }
        failIn(literal);
    }

    [[noreturn]] static void failIn(const Literal& literal) { fail("syntax", {excerpt(literal.body)}, literal.line); }

    std::vector<Token> written_;
    int line_ = 0;
    int depth_ = 0;
};

}  // namespace

std::vector<Token> inDialect(Tokens tokens) {
    Rewriter rewriter;
    rewriter.write(tokens);
    return rewriter.take();
}

}  // namespace pixelstep::code::python
