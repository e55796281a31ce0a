#include "subjects/formula.hpp"

#include <muParser.h>

#include <numbers>

#include "core/base/error.hpp"
#include "core/base/strings.hpp"
#include "core/base/unicode.hpp"
#include "core/describing/asset.hpp"

namespace pixelstep {
namespace {

void replaceAll(std::string& text, std::string_view typed, std::string_view meant) {
    for (std::size_t at = text.find(typed); at != std::string::npos; at = text.find(typed, at + meant.size())) {
        text.replace(at, typed.size(), meant);
    }
}

/// A formula as muparser spells it, on one line.
std::string plainSpelling(std::string text) {
    for (const auto& [typed, meant] :
         {std::pair{"²", "^2"}, {"³", "^3"}, {"×", "*"}, {"·", "*"}, {"÷", "/"}, {"π", "pi"}}) {
        replaceAll(text, typed, meant);
    }
    text = toLower(toPlainAscii(text));
    replaceAll(text, "**", "^");
    std::string plain;
    for (const std::string_view word : split(text)) plain.append(plain.empty() ? "" : " ").append(word);
    return plain;
}

/// The error quotes the formula around the fault, with a mark at it.
InputError faultAt(const char* key, const std::string& text, std::size_t at) {
    constexpr std::size_t context = 18;
    at = std::min(at, text.size());
    const std::size_t first = at - std::min(at, context);
    return InputError(key, {(first > 0 ? "…" : "") + text.substr(first, at - first) + "▶" + excerpt(text.substr(at)),
                            std::to_string(at + 1)});
}

/// One side of an equation.
class Expression {
public:
    Expression(const std::string& text, std::size_t begin, std::size_t end) {
        const std::string side = text.substr(begin, end - begin);
        try {
            parser_.DefineVar("x", &at_.x);
            parser_.DefineVar("y", &at_.y);
            parser_.DefineConst("pi", std::numbers::pi);
            parser_.DefineConst("e", std::numbers::e);
            parser_.SetExpr(side);
            parser_.Eval();
        } catch (const mu::ParserError& error) {
            throw faultAt(keyOf(error.GetCode()), text, begin + placeOf(error, side));
        }
        if (parser_.GetNumResults() != 1) throw faultAt("formula.unexpected", text, begin + side.rfind(','));
    }
    Expression(const Expression&) = delete;
    Expression& operator=(const Expression&) = delete;

    double operator()(Vec2 p) {
        at_ = p;
        return parser_.Eval();
    }

private:
    static const char* keyOf(mu::EErrorCodes code) {
        switch (code) {
            case mu::ecUNASSIGNABLE_TOKEN: return "formula.unknown";
            case mu::ecUNEXPECTED_VAR:
            case mu::ecUNEXPECTED_VAL:
            case mu::ecUNEXPECTED_FUN: return "formula.no-operator";
            case mu::ecUNEXPECTED_EOF:
            case mu::ecEMPTY_EXPRESSION:
            case mu::ecMISSING_PARENS: return "formula.unfinished";
            default: return "formula.unexpected";
        }
    }

    /// muparser reports the start of some tokens and the end of others, so look for the token itself.
    static std::size_t placeOf(const mu::ParserError& error, const std::string& side) {
        const std::size_t reported = std::min<std::size_t>(std::max(error.GetPos(), 0), side.size());
        if (std::string_view(keyOf(error.GetCode())) == "formula.unfinished") return side.size();
        const std::string_view token = trim(error.GetToken());
        return token.empty() ? reported : std::min(reported, side.rfind(token, reported));
    }

    Vec2 at_;
    mu::Parser parser_;
};

/// The first = from `begin` on that is not part of a comparison.
std::size_t findEquals(const std::string& text, std::size_t begin) {
    for (std::size_t at = text.find('=', begin); at != std::string::npos; at = text.find('=', at + 1)) {
        const bool compares =
            (at > 0 && std::string_view("<>!=").find(text[at - 1]) != std::string_view::npos) || text[at + 1] == '=';
        if (!compares) return at;
    }
    return std::string::npos;
}

/// "x^2 + y^2 - 100", or the same as an equation, "x^2 + y^2 = 100".
std::shared_ptr<const void> readFormula(const std::string& typed) {
    const std::string text = plainSpelling(typed);
    const auto foreign =
        std::find_if(text.begin(), text.end(), [](unsigned char letter) { return letter < ' ' || letter > '~'; });
    if (foreign != text.end()) throw faultAt("formula.unknown", text, foreign - text.begin());

    const std::size_t equals = findEquals(text, 0);
    const auto left = std::make_shared<Expression>(text, 0, std::min(equals, text.size()));
    if (equals == std::string::npos) return std::make_shared<Formula>(Formula{[left](Vec2 p) { return (*left)(p); }});

    if (const std::size_t second = findEquals(text, equals + 1); second != std::string::npos)
        throw faultAt("formula.unexpected", text, second);
    const auto right = std::make_shared<Expression>(text, equals + 1, text.size());
    return std::make_shared<Formula>(Formula{[left, right](Vec2 p) { return (*left)(p) - (*right)(p); }});
}

const AssetRegistration registration("formula", readFormula);

}  // namespace
}  // namespace pixelstep
