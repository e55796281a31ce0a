#include "code/cpp/front/spelling.hpp"

#include <algorithm>

namespace pixelstep::code::cpp {
namespace {

bool isKeywordOfC(const Token& token) {
    static const std::set<std::string_view> keywords{
        "auto",    "break",    "case",     "char",  "const",    "continue", "default", "do",     "double",
        "else",    "enum",     "extern",   "float", "for",      "goto",     "if",      "inline", "int",
        "long",    "register", "return",   "short", "signed",   "sizeof",   "static",  "struct", "switch",
        "typedef", "union",    "unsigned", "void",  "volatile", "while"};
    return keywords.contains(token.text);
}

/// Of those that the grammar needs. `true`, `nullptr` and the casts are names to it, and found by their spelling.
bool isKeywordOfCpp(const Token& token) {
    static const std::set<std::string_view> keywords{
        "and",   "bool",     "catch",   "class",     "constexpr", "decltype",      "delete",   "explicit",
        "final", "friend",   "mutable", "namespace", "new",       "noexcept",      "not",      "operator",
        "or",    "override", "private", "protected", "public",    "static_assert", "template", "throw",
        "try",   "typename", "using",   "virtual",   "xor"};
    return keywords.contains(token.text);
}

/// Tokens by index, with empty ones beyond both ends.
struct Padded {
    const Tokens& tokens;
    const Token& operator[](std::size_t at) const {
        static const Token none;
        return at < tokens.size() ? tokens[at] : none;
    }
};

/// The index of the bracket that closes the one at `at`, if it is near.
std::size_t closing(Padded t, std::size_t at) {
    constexpr std::size_t farthest = 400;
    int depth = 0;
    for (const std::size_t end = at + farthest; at < end; ++at) {
        depth += t[at].is("(") ? 1 : t[at].is(")") ? -1 : 0;
        if (depth == 0) break;
    }
    return at;
}

/// The index of the ">" that closes the "<" at `at`, or 0 if this is no list of template arguments.
std::size_t closingAngle(Padded t, std::size_t at) {
    constexpr std::size_t farthest = 100;
    int depth = 0;
    for (const std::size_t end = at + farthest; at < end && !t[at].is(";", "{", "&&", "||", ")", "?"); ++at) {
        if (t[at].is("(")) at = closing(t, at);
        depth += t[at].is("<") ? 1 : t[at].is(">") ? -1 : t[at].is(">>") ? -2 : 0;
        if (depth <= 0) return at;
    }
    return 0;
}

void learnTypedef(Padded t, std::size_t at, std::set<std::string>& types) {
    for (int depth = 0; !t[at].text.empty() && !t[at + 1].is("typedef") && (depth > 0 || !t[at].is(";")); ++at) {
        depth += t[at].is("{") ? 1 : t[at].is("}") ? -1 : 0;
        const bool isDeclared = t[at + 1].is(";", ",", "[") || (t[at - 1].is("*") && t[at - 2].is("("));
        if (depth == 0 && isDeclared && isIdentifier(t[at])) types.insert(t[at].text);
    }
}

class Speller {
public:
    Speller(const Tokens& tokens, const KnownNames& known, bool isC) : t_{tokens}, known_(known), isC_(isC) {}

    /// To be asked for each token in turn.
    std::string_view spelling(std::size_t at) {
        const Token& token = t_[at];
        followBraces(at);
        if (token.kind == Token::Kind::Number) return "1";
        if (token.kind == Token::Kind::Character) return "'c'";
        if (token.kind == Token::Kind::String) return "\"\"";
        if (token.is("<") && !opensTemplate(at)) return "<=";
        if (token.is("*") && isInNewType(at)) return "";
        // The grammar has no default for a pointer without a name, and `operator()` must be spelt as one word.
        if (token.is("*") && t_[at + 1].is("=") && !t_[at - 1].is("operator")) return "*x";
        if (token.is("(") && beginsAssignmentAndComma(at)) return "(1,";
        if (token.is(":") && t_[at + 1].is("}") && bodyDepth_ > 0) return ":{}";
        if (token.is("(", "[") && t_[at - 1].is("operator")) return token.is("(") ? "()" : "[]";
        if (token.is(")", "]") && t_[at - 2].is("operator") && t_[at - 1].is("(", "[")) return "";
        if (declaresPointerToArray(at)) return "const x";
        if (token.kind != Token::Kind::Name || isKeywordOfC(token) || (!isC_ && isKeywordOfCpp(token)))
            return token.text;
        if (isCast(at)) return "int";
        return beginsArguments(at) ? "!x" : "x";
    }

private:
    void followBraces(std::size_t at) {
        if (t_[at].is("{") && (bodyDepth_ > 0 || t_[at - 1].is(")", "const"))) ++bodyDepth_;
        if (t_[at].is("}") && bodyDepth_ > 0) --bodyDepth_;
    }

    bool isType(std::size_t at) const { return known_.types.contains(t_[at].text); }

    bool opensTemplate(std::size_t at) const {
        const Token& before = t_[at - 1];
        if (before.is("template", "operator") || before.text.ends_with("_cast")) return !isC_;
        if (isC_ || !isIdentifier(before)) return false;
        const std::size_t end = closingAngle(t_, at);
        // One that we do not know, as in `CArray<int, int> a;`, must parse all the same.
        const bool declares = isIdentifier(t_[end + 1]) || t_[end + 1].is("&", "*", "::", ">", ",", ")");
        return end > 0 && (known_.templates.contains(before.text) || declares || t_[at - 2].is("::"));
    }

    /// The grammar has no `new int*[n]`. The compiler finds the stars among the tokens.
    bool isInNewType(std::size_t at) const {
        std::size_t after = at;
        while (t_[after].is("*") && after < at + 8) ++after;
        if (isC_ || !t_[after].is("[", ";", "(")) return false;
        for (std::size_t back = at - 1; back + 16 > at; --back) {
            if (t_[back].is("new")) return true;
            if (t_[back].kind != Token::Kind::Name && !t_[back].is("*", "::", "<", ">", ">>")) return false;
        }
        return false;
    }

    /// The grammar takes `(a = 1, b)` for a fold, unless something comes before the assignment.
    bool beginsAssignmentAndComma(std::size_t at) const {
        if (isIdentifier(t_[at - 1]) || t_[at - 1].is("for", ")", "]", ">") || t_[at - 2].is("operator")) return false;
        bool assigns = false;
        const std::size_t end = closing(t_, at);
        for (++at; at < end && !t_[at].is(",", "{"); ++at) {
            if (t_[at].is("(")) at = closing(t_, at);
            assigns = assigns || t_[at].is("=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=");
        }
        return assigns && t_[at].is(",");
    }

    /// `float (*row)[3]` reads as a call too.
    bool declaresPointerToArray(std::size_t at) const {
        const bool namesType = isType(at) || t_[at].is("int", "float", "double", "char", "bool", "void");
        return namesType && t_[at - 1].is(";", "{", "}") && t_[at + 1].is("(") && t_[at + 2].is("*", "&") &&
               t_[at + 4].is(")") && t_[at + 5].is("[", "(");
    }

    bool isCast(std::size_t at) const {
        const bool followsOperand = isIdentifier(t_[at - 2]) || t_[at - 2].is("if", "while", "switch", ">", "new");
        return t_[at - 1].is("(") && t_[at + 1].is(")") && t_[at + 2].is("(", "-", "+", "*", "&", "++", "--") &&
               isType(at) && !followsOperand;
    }

    /// Whether the name begins the arguments in `Point p(x, y);`.
    bool beginsArguments(std::size_t at) const {
        if (isC_ || !t_[at - 1].is("(") || !isIdentifier(t_[at - 2]) ||
            t_[closing(t_, at - 1) + 1].is("{", ":", "const"))
            return false;
        std::size_t last = at;
        while (t_[last + 1].is("::") || (t_[last + 1].is("<") && opensTemplate(last + 1))) {
            last = t_[last + 1].is("::") ? last + 2 : std::max(closingAngle(t_, last + 1), last + 1);
        }
        const Token& next = t_[last + 1];
        if (isType(last) || t_[last].is(">", ">>")) return bodyDepth_ > 0 && next.is("(") && !t_[last + 2].is("*");
        if (next.kind == Token::Kind::Name) return false;
        return bodyDepth_ > 0 || !next.is("*", "&");
    }

    Padded t_;
    const KnownNames& known_;
    bool isC_;
    int bodyDepth_ = 0;
};

Token nameAt(const Token& place, const char* text) {
    return {Token::Kind::Name, text, place.line, true, false, place.isForeign};
}

/// For `f(a, b) float a; {`, with `open` at its "(": appends `(float a, int b)`, and returns the index before "{".
/// Returns `open` if the definition is not of this kind.
std::size_t appendOldParameters(Padded t, std::size_t open, Tokens& result) {
    const std::size_t close = closing(t, open);
    std::size_t body = close + 1;
    while (body < close + 200 && !t[body].is("{", "(", "")) ++body;
    if (!t[body].is("{") || (body > close + 1 && (!t[body - 1].is(";") || t[close + 1].kind != Token::Kind::Name)))
        return open;
    for (std::size_t at = open + 1; at < close; at += 2) {
        if (!isIdentifier(t[at]) || !t[at + 1].is(",", ")")) return open;
    }
    if (close == open + 1 || body == close + 1) return open;

    result.push_back(t[open]);
    for (std::size_t at = open + 1; at < close; at += 2) {
        std::size_t name = close + 1;
        while (name < body && t[name].text != t[at].text) ++name;
        std::size_t begin = name;
        std::size_t own = name;
        while (begin > close + 1 && !t[begin - 1].is(";")) --begin;
        while (t[own - 1].is("*")) --own;
        if (name == body) result.insert(result.end(), {nameAt(t[at], "int"), t[at]});
        for (; name < body && t[begin].kind == Token::Kind::Name && !t[begin + 1].is(",", ";", "["); ++begin)
            result.push_back(t[begin]);
        for (; own < body && !t[own].is(",", ";"); ++own) result.push_back(t[own]);
        result.push_back(t[at + 1]);
    }
    return body - 1;
}

}  // namespace

bool isIdentifier(const Token& token) {
    return token.kind == Token::Kind::Name && !isKeywordOfC(token) && !isKeywordOfCpp(token);
}

void KnownNames::learn(const Tokens& tokens) {
    const Padded t{tokens};
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        const bool namesType =
            t[at].is("struct", "class", "enum", "union", "typename") || (t[at].is("using") && t[at + 2].is("="));
        if (namesType && isIdentifier(t[at + 1]) && !t[at + 2].is("::")) types.insert(t[at + 1].text);
        if (t[at].is("typedef")) learnTypedef(t, at, types);
        if (!t[at].is("template")) continue;
        std::size_t name = std::max(closingAngle(t, at + 1), at) + 1;
        while (name < at + 200 && !t[name + 1].is("(", "{", ":", ";", "=")) ++name;
        if (isIdentifier(t[name])) templates.insert(t[name].text);
    }
}

Tokens modernize(const Tokens& tokens) {
    const Padded t{tokens};
    Tokens result;
    int depth = 0;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        if (t[at].is("BEGIN_MESSAGE_MAP")) {
            while (at < tokens.size() && !t[at - 2].is("END_MESSAGE_MAP")) ++at;
            continue;
        }
        const bool beginsDeclaration = depth == 0 && (result.empty() || result.back().is(";", "}"));
        const bool followsSpecifier =
            t[at - 1].is("static", "const", "register", "extern") && t[at - 2].is("", ";", "{", "}");
        const bool lacksType =
            (beginsDeclaration && t[at + 1].is("(")) || (followsSpecifier && t[at + 1].is("=", ",", ";", "("));
        if (lacksType && isIdentifier(t[at])) result.push_back(nameAt(t[at], "int"));

        const std::size_t end =
            depth == 0 && t[at].is("(") && isIdentifier(t[at - 1]) ? appendOldParameters(t, at, result) : at;
        if (end == at) result.push_back(t[at]);
        at = end;
        depth += t[at].is("{") ? 1 : t[at].is("}") ? -1 : 0;
    }
    return result;
}

std::vector<std::string_view> spellingsOf(const Tokens& tokens, const KnownNames& known, bool isC) {
    Speller speller(tokens, known, isC);
    std::vector<std::string_view> spellings;
    for (std::size_t at = 0; at < tokens.size(); ++at) spellings.push_back(speller.spelling(at));
    return spellings;
}

}  // namespace pixelstep::code::cpp
