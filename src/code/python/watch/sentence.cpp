#include "code/python/watch/sentence.hpp"

#include <algorithm>
#include <cctype>

#include "code/python/watch/showing.hpp"
#include "core/base/strings.hpp"

namespace pixelstep::code::python {
namespace {

using Kind = Statement::Kind;

constexpr std::size_t mostTokens = 120;
constexpr std::size_t longestValue = 40;

bool isArithmetic(std::string_view sign) {
    return sign == "+" || sign == "-" || sign == "*" || sign == "/" || sign == "//" || sign == "%" || sign == "**";
}

class Worker {
public:
    Worker(Tokens statement, const Lookup& lookup) : lookup_(lookup) {
        // A comprehension's or a lambda's own variables hide ours.
        for (std::size_t i = 1; i < statement.size(); ++i) {
            if (!isAt(statement, i, "for") && !isAt(statement, i, "lambda")) continue;
            for (++i; i < statement.size() && !isAt(statement, i, "in") && !isAt(statement, i, ":"); ++i) {
                hidden_.push_back(statement[i].spelling);
            }
        }
    }

    /// path = name ("." name | "[" index "]")*, up to `end`. It does not exist if it is called.
    Value readPath(Tokens tokens, std::size_t start, std::size_t& end) const {
        const std::string& name = tokens[start].spelling;
        Value value = std::count(hidden_.begin(), hidden_.end(), name) > 0 ? Value() : lookup_(name);
        for (end = start + 1; value.exists();) {
            if (isAt(tokens, end, ".") && end + 1 < tokens.size()) {
                value = value.field(tokens[end + 1].spelling);
                end += 2;
            } else if (isAt(tokens, end, "[")) {
                const std::size_t closing = closingOf(tokens, end);
                const std::vector<Tokens> indices = splitAtCommas(tokens.subspan(end + 1, closing - end - 1));
                if (indices.size() > 1 && value.isDict()) return {};
                for (const Tokens index : indices) value = value.at(readIndex(value, index));
                end = closing + 1;
            } else {
                return isAt(tokens, end, "(") ? Value() : value;
            }
        }
        return {};
    }

    /// A target keeps its own names, and only its subscripts are worked out.
    std::string write(Tokens tokens, bool isTarget = false, bool followsOperator = false) const {
        std::string text;
        for (std::size_t i = 0; i < tokens.size(); ++i) {
            if (tokens[i].afterSpace && i > 0) text += ' ';
            if (isTarget && i > 0 && isAt(tokens, i, "[") && tokens[i - 1].endsValue()) {
                const std::size_t closing = closingOf(tokens, i);
                text += write(tokens.subspan(i, closing + 1 - i));
                i = closing;
                continue;
            }
            std::size_t end = i + 1;
            const std::string value = isTarget ? "" : valueAt(tokens, i, end);
            if (value.empty()) {
                text += tokens[i].kind == Token::Kind::Text ? excerpt(tokens[i].spelling) : tokens[i].spelling;
                continue;
            }
            const bool isAmidSigns =
                (i > 0 ? isArithmetic(tokens[i - 1].spelling) : followsOperator) || isAt(tokens, end, "**");
            text += value[0] == '-' && isAmidSigns ? "(" + value + ")" : value;
            i = end - 1;
        }
        return text;
    }

    /// Empty unless a path begins here whose value is short.
    std::string valueAt(Tokens tokens, std::size_t start, std::size_t& end) const {
        const bool isField = start > 0 && isAt(tokens, start - 1, ".");
        if (tokens[start].kind != Token::Kind::Name || isField) return {};
        const Value value = readPath(tokens, start, end);
        if (!isData(value) || isTable(value) || isAt(tokens, end, "=") || isAt(tokens, end, ":=")) return {};
        const std::string text = spell(value);
        return text.size() <= longestValue ? text : "";
    }

private:
    /// index = text | "-"? term (("+" | "-") term)*, where a term is a whole number or a path
    Value readIndex(Value container, Tokens tokens) const {
        if (tokens.size() == 1 && tokens[0].kind == Token::Kind::Text) return keyNamed(container, tokens[0].spelling);
        std::int64_t sum = 0;
        for (std::size_t at = 0, end = 0; at < tokens.size(); at = end) {
            const bool subtracts = isAt(tokens, at, "-");
            if (subtracts || isAt(tokens, at, "+")) {
                ++at;
            } else if (at > 0) {
                return {};
            }
            const Value term = readTerm(tokens, at, end);
            if (at == 0 && end == tokens.size()) return term;
            if (!mp_obj_is_small_int(term.object()) || std::abs(sum) + std::abs(*term.number()) > 1e8) return {};
            sum += (subtracts ? -1 : 1) * MP_OBJ_SMALL_INT_VALUE(term.object());
        }
        return Value(MP_OBJ_NEW_SMALL_INT(sum));
    }

    Value readTerm(Tokens tokens, std::size_t start, std::size_t& end) const {
        end = start + 1;
        if (start == tokens.size()) return {};
        if (tokens[start].kind == Token::Kind::Name) return readPath(tokens, start, end);
        const std::string& digits = tokens[start].spelling;
        const bool isWhole = digits.size() < 9 && digits.find_first_not_of("0123456789") == std::string::npos;
        return isWhole ? Value(MP_OBJ_NEW_SMALL_INT(std::stoi(digits))) : Value();
    }

    static Value keyNamed(Value dict, std::string_view literal) {
        Value found;
        dict.forEachElement(0, limits::tableRows, [&](Value key, Value) {
            if (key.exists() && isText(key.object()) && textOf(key.object()) == literal.substr(1, literal.size() - 2))
                found = key;
        });
        return found;
    }

    const Lookup& lookup_;
    std::vector<std::string_view> hidden_;
};

/// `p += 2 * dy` is read as "p = 0 + 2 * 4", which shows the old value too.
std::string workedUpdate(const Statement& statement, const Worker& worker) {
    const Tokens target = statement.target();
    const Tokens change = Tokens(statement.tokens).subspan(statement.split + 1);
    std::string sign = statement.tokens[statement.split].spelling;
    std::size_t end = 0;
    const std::string old = worker.valueAt(target, 0, end);
    if (old.empty()) return worker.write(target, true) + " " + sign + " " + worker.write(change);

    sign.pop_back();
    const auto has = [&](std::initializer_list<std::string_view> signs) {
        return std::any_of(signs.begin(), signs.end(),
                           [&](std::string_view s) { return findOutermost(change, s) < change.size(); });
    };
    const bool isLoose =
        has({"if", "and", "or", "not", "<", ">", "<=", ">=", "==", "!=", "|", "&", "^", "<<", ">>", ","});
    const bool needsBrackets =
        isLoose || (sign != "+" && has({"+", "-"})) || (sign != "+" && sign != "-" && has({"*", "/", "//", "%"}));
    return worker.write(target, true) + " = " + (sign == "**" && old[0] == '-' ? "(" + old + ")" : old) + " " + sign +
           " " + (needsBrackets ? "(" + worker.write(change) + ")" : worker.write(change, false, true));
}

}  // namespace

std::string workedOut(const Statement& statement, const Lookup& lookup) {
    const Tokens tokens = statement.tokens;
    if (tokens.size() > mostTokens) return spell(tokens.first(mostTokens / 4)) + " …";
    const Worker worker(tokens, lookup);
    const Tokens rest = tokens.subspan(std::min(statement.split + 1, tokens.size()));
    switch (statement.kind) {
        case Kind::Assignment: return worker.write(statement.target(), true) + " = " + worker.write(rest);
        case Kind::Update: return workedUpdate(statement, worker);
        case Kind::For: return "for " + worker.write(statement.target(), true) + " in " + worker.write(rest);
        case Kind::Condition: return worker.write(tokens.subspan(1));
        default: return worker.write(tokens, statement.keyword() == "del" || statement.kind == Kind::With);
    }
}

std::string targetValue(const Statement& statement, const Lookup& lookup) {
    const Worker worker({}, lookup);
    const Tokens target = statement.target();
    std::string text;
    for (std::size_t at = 0, end = 1; at < target.size(); at = end++) {
        if (target[at].kind != Token::Kind::Name) {
            text += target[at].spelling + (target[at].spelling == "," ? " " : "");
            continue;
        }
        const Value value = worker.readPath(target, at, end);
        if (!value.exists()) return {};
        text += spell(value);
    }
    return text;
}

}  // namespace pixelstep::code::python
