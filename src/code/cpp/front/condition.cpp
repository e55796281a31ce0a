#include "code/cpp/front/condition.hpp"

#include <cstdlib>

#include "code/problem.hpp"

namespace pixelstep::code::cpp {
namespace {

using Number = std::int64_t;
using Bits = std::uint64_t;

struct Operator {
    int precedence;
    Number (*apply)(Number, Number);
};

const std::map<std::string, Operator>& operators() {
    static const std::map<std::string, Operator> table{
        {"||", {1, [](Number a, Number b) -> Number { return a != 0 || b != 0; }}},
        {"&&", {2, [](Number a, Number b) -> Number { return a != 0 && b != 0; }}},
        {"|", {3, [](Number a, Number b) { return a | b; }}},
        {"^", {4, [](Number a, Number b) { return a ^ b; }}},
        {"&", {5, [](Number a, Number b) { return a & b; }}},
        {"==", {6, [](Number a, Number b) -> Number { return a == b; }}},
        {"!=", {6, [](Number a, Number b) -> Number { return a != b; }}},
        {"<", {7, [](Number a, Number b) -> Number { return a < b; }}},
        {">", {7, [](Number a, Number b) -> Number { return a > b; }}},
        {"<=", {7, [](Number a, Number b) -> Number { return a <= b; }}},
        {">=", {7, [](Number a, Number b) -> Number { return a >= b; }}},
        {"<<", {8, [](Number a, Number b) -> Number { return Bits(a) << (b & 63); }}},
        {">>", {8, [](Number a, Number b) { return a >> (b & 63); }}},
        {"+", {9, [](Number a, Number b) -> Number { return Bits(a) + Bits(b); }}},
        {"-", {9, [](Number a, Number b) -> Number { return Bits(a) - Bits(b); }}},
        {"*", {10, [](Number a, Number b) -> Number { return Bits(a) * Bits(b); }}},
        {"/", {10, [](Number a, Number b) -> Number { return b == 0 || a == INT64_MIN ? 0 : a / b; }}},
        {"%", {10, [](Number a, Number b) -> Number { return b == 0 || a == INT64_MIN ? 0 : a % b; }}},
    };
    return table;
}

class Reader {
public:
    Reader(Tokens tokens, int line) : tokens_(std::move(tokens)), line_(line) {}

    Number whole() {
        const Number value = binary(1);
        if (next_ < tokens_.size()) refuse("#if … " + tokens_[next_].text, line_);
        return value;
    }

private:
    // binary = unary (OPERATOR binary)*
    Number binary(int leastPrecedence) {
        Number left = unary();
        while (next_ < tokens_.size()) {
            const auto found = operators().find(tokens_[next_].text);
            if (found == operators().end() || found->second.precedence < leastPrecedence) break;
            ++next_;
            left = found->second.apply(left, binary(found->second.precedence + 1));
        }
        return left;
    }

    // unary = ("!" | "-" | "+" | "~") unary | "(" binary ")" | number | character | name
    Number unary() {
        if (next_ == tokens_.size()) fail("syntax", {"#if"}, line_);
        const Token& token = tokens_[next_++];
        if (token.is("!")) return unary() == 0 ? 1 : 0;
        if (token.is("-")) return static_cast<Number>(-Bits(unary()));
        if (token.is("+")) return unary();
        if (token.is("~")) return ~unary();
        if (token.is("(")) {
            const Number inner = binary(1);
            if (next_ == tokens_.size() || !tokens_[next_++].is(")")) fail("syntax.missing", {")"}, line_);
            return inner;
        }
        if (token.kind == Token::Kind::Character) return unquote(token)[0];
        return token.is("true") ? 1 : std::strtoll(token.text.c_str(), nullptr, 0);
    }

    Tokens tokens_;
    std::size_t next_ = 0;
    int line_;
};

}  // namespace

bool conditionHolds(std::span<const Token> tokens, Macros& macros) {
    const int line = tokens[0].line;
    Tokens plain;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        plain.push_back(tokens[at]);
        if (!tokens[at].is("defined") || at + 1 == tokens.size()) continue;
        const bool isBracketed = tokens[at + 1].is("(") && at + 3 < tokens.size();
        plain.back() = {Token::Kind::Number, macros.has(tokens[at + (isBracketed ? 2 : 1)].text) ? "1" : "0", line};
        at += isBracketed ? 3 : 1;
    }
    plain = macros.expand(plain);
    if (plain.size() > 5 * limits::nesting) fail("limit.nesting", {std::to_string(limits::nesting)}, line);
    return Reader(std::move(plain), line).whole() != 0;
}

}  // namespace pixelstep::code::cpp
