// Edits within a line: an operator, a bound, a constant, x for y, a type, and a missing abs, rounding or factor.

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

#include "core/base/numbers.hpp"
#include "core/base/strings.hpp"
#include "study/mark/edits.hpp"

namespace pixelstep {
namespace {

using Kind = Edit::Kind;
using WordKind = SourceWords::Kind;

struct Swap {
    std::string_view from;
    std::string_view to;
    int doubt;
    Kind kind = Kind::Operator;
};

constexpr std::array swaps{Swap{"<", "<=", 0, Kind::Bound},
                           Swap{"<=", "<", 0, Kind::Bound},
                           Swap{">", ">=", 0, Kind::Bound},
                           Swap{">=", ">", 0, Kind::Bound},
                           Swap{"!=", "<=", 2, Kind::Bound},
                           Swap{"<", ">", 1},
                           Swap{">", "<", 1},
                           Swap{"<=", ">=", 1},
                           Swap{">=", "<=", 1},
                           Swap{"<", ">=", 2},
                           Swap{">", "<=", 2},
                           Swap{"<=", ">", 2},
                           Swap{">=", "<", 2},
                           Swap{"==", "!=", 1},
                           Swap{"!=", "==", 1},
                           Swap{"+", "-", 1},
                           Swap{"-", "+", 1},
                           Swap{"+=", "-=", 1},
                           Swap{"-=", "+=", 1},
                           Swap{"++", "--", 1},
                           Swap{"--", "++", 1},
                           Swap{"*", "/", 4},
                           Swap{"/", "*", 2},
                           Swap{"*", "+", 4},
                           Swap{"+", "*", 4},
                           Swap{"//", "/", 0},
                           Swap{"/", "//", 4},
                           Swap{"+=", "=", 3},
                           Swap{"=", "+=", 4},
                           Swap{"=", "|=", 4},
                           Swap{"|=", "=", 5},
                           Swap{"&=", "|=", 2},
                           Swap{"&&", "||", 1},
                           Swap{"||", "&&", 1},
                           Swap{"and", "or", 1},
                           Swap{"or", "and", 1},
                           Swap{"&", "|", 1},
                           Swap{"|", "&", 1},
                           Swap{"&&", "&", 1},
                           Swap{"and", "&", 1},
                           Swap{"&", "&&", 4},
                           Swap{"<<", ">>", 3},
                           Swap{">>", "<<", 3},
                           Swap{"min", "max", 1},
                           Swap{"max", "min", 1},
                           Swap{"fmin", "fmax", 1},
                           Swap{"fmax", "fmin", 1},
                           Swap{"sin", "cos", 1},
                           Swap{"cos", "sin", 1},
                           Swap{"floor", "round", 0, Kind::Rounding},
                           Swap{"ceil", "round", 1, Kind::Rounding},
                           Swap{"trunc", "round", 0, Kind::Rounding},
                           Swap{"floor", "ceil", 3, Kind::Rounding},
                           Swap{"ceil", "floor", 3, Kind::Rounding},
                           Swap{"abs", "fabs", 4, Kind::Absolute},
                           Swap{"true", "false", 2},
                           Swap{"false", "true", 2},
                           Swap{"True", "False", 2},
                           Swap{"False", "True", 2},
                           Swap{"break", "continue", 3},
                           Swap{"continue", "break", 3},
                           Swap{"elif", "if", 3},
                           Swap{"if", "while", 5}};

/// The names that are written for one another by mistake: x1 for y1, x1 for x2, xmin for xmax.
std::set<std::string> partnersOf(std::string_view name) {
    static const std::vector<std::pair<std::string_view, std::string_view>> pairs{
        {"x", "y"},        {"X", "Y"},       {"0", "1"},     {"1", "2"},        {"2", "3"},        {"min", "max"},
        {"Min", "Max"},    {"MIN", "MAX"},   {"a", "b"},     {"A", "B"},        {"i", "j"},        {"L", "R"},
        {"l", "r"},        {"T", "B"},       {"t", "b"},     {"left", "right"}, {"LEFT", "RIGHT"}, {"top", "bottom"},
        {"TOP", "BOTTOM"}, {"start", "end"}, {"old", "new"}, {"p", "q"},        {"s", "p"}};
    std::set<std::string> partners;
    for (const auto& [one, other] : pairs) {
        for (const auto& [from, to] : {std::pair(one, other), std::pair(other, one)}) {
            for (std::size_t at = name.find(from); at != name.npos; at = name.find(from, at + 1))
                partners.insert(std::string(name).replace(at, from.size(), to));
        }
    }
    if (name.size() == 2 && name[0] == name[1]) partners.insert({"aa", "bb", "xx", "yy"});
    partners.erase(std::string(name));
    return partners;
}

/// Proposes the edits that start at one word.
class Proposer {
public:
    Proposer(const SourceWords& words, std::size_t at, std::vector<Edit>& edits)
        : words_(words), at_(at), word_(words[at]), edits_(edits) {}

    void propose() {
        const bool isDeclared = words_.is(at_ - 2, {"int", "float", "double", "long", "auto", "bool"});
        for (const Swap& swap : swaps) {
            const bool isIdle =
                (swap.from == "=" && (isDeclared || word_.depth > 0)) || (swap.to == "//" && !words_.isPython());
            if (swap.from == word_.text && !isIdle) replace(at_, at_, std::string(swap.to), swap.kind, swap.doubt);
        }
        if (word_.text == "=" && word_.depth > 0 && !words_.isPython()) replace(at_, at_, "==", Kind::Operator, 2);
        if (word_.text == "else" && words_.is(at_ + 1, {"if"})) replace(at_, at_ + 1, "if", Kind::Operator, 3);
        if (word_.kind == WordKind::Number) constant();
        if (word_.text == "'0'" || word_.text == "'1'")
            replace(at_, at_, std::string(word_.text.substr(1, 1)), Kind::Type, 2);
        if (word_.kind == WordKind::Name) name();
        if (word_.text == "int") integer();
        if (word_.text == "int" && at_ == words_.firstOn(word_.line)) declarators();
        if (word_.kind == WordKind::Name && at_ == words_.firstOn(word_.line)) otherAxis();
        if (word_.kind == WordKind::Call) arguments();
        if (words_.is(at_, {"=", "+=", "-=", "<", "<=", ">", ">=", "return"}) && at_ + 1 < words_.size()) rightSide();
        if (words_.startsOperand(at_)) operand();
    }

private:
    void replace(std::size_t first, std::size_t last, std::string text, Kind kind, int doubt) {
        edits_.push_back({{{words_.begin(first), words_.end(last), std::move(text)}}, kind, 0, doubt});
    }
    void addWrapping(std::vector<Edit::Splice>& splices, std::size_t first, std::size_t last, const std::string& before,
                     const std::string& after) const {
        splices.insert(splices.end(), {{words_.begin(first), words_.begin(first), before},
                                       {words_.end(last), words_.end(last), after}});
    }
    void wrap(std::size_t first, std::size_t last, const std::string& before, const std::string& after, Kind kind,
              int doubt) {
        edits_.push_back({{}, kind, 0, doubt});
        addWrapping(edits_.back().splices, first, last, before, after);
    }
    bool hasBetween(std::size_t first, std::size_t last, std::initializer_list<std::string_view> texts) const {
        while (first <= last && !words_.is(first, texts)) ++first;
        return first <= last;
    }

    void constant() {
        std::string_view digits = word_.text;
        if (digits.ends_with('f') && !digits.starts_with("0x")) digits.remove_suffix(1);
        const std::optional<double> number = parseNumber(digits);
        if (!number) return;
        const double n = *number;
        const bool isWhole = digits.find('.') == digits.npos;
        std::map<double, int> others{{n + 1, 2}, {n - 1, 2}, {2 * n, 3}, {n / 2, 3},
                                     {n + 2, 4}, {n - 2, 4}, {0, 4},     {1, 4}};
        if (!isWhole) others.insert({{0.5, 2}, {0.25, 3}, {1.25, 4}});
        if (n >= 3 && n <= 12) others.insert({{3, 5}, {4, 5}, {5, 5}, {6, 5}, {10, 5}});
        // "!= −1" would only be a way to say "always", and "[−1]" to say "[1]".
        if (words_.is(at_ - 1, {"==", "!=", "["})) others.erase(-1);
        if (n == 360 || n == 90) others.emplace(180, 1);
        for (const auto& [other, doubt] : others) {
            if (other == n || other < -1 || (isWhole && other != std::floor(other))) continue;
            replace(at_, at_, exactText(other) + (!isWhole && other == std::floor(other) ? ".0" : ""), Kind::Constant,
                    doubt + (n > 20 ? 3 : 0));
        }
        if (isWhole && !words_.isPython() && (words_.is(at_ + 1, {"/"}) || words_.is(at_ - 1, {"/"})))
            replace(at_, at_, std::string(digits) + ".0", Kind::Type, 1);
        // Taken out, it reads better than as "+ 0" or "1 *".
        if (words_.is(at_ + 1, {"*"}))
            edits_.push_back({{{words_.begin(at_), words_.begin(at_ + 2), ""}}, Kind::Term, 0, 1});
        if (words_.is(at_ - 1, {"+", "-", "*", "/"}) && !words_.startsOperand(at_ - 1) &&
            !words_.is(at_ + 1, {"*", "/"}) && at_ > 1)
            edits_.push_back({{{words_.end(at_ - 2), words_.end(at_), ""}}, Kind::Term, 0, 1});
    }

    void name() {
        if (words_.is(at_ - 1, {"int", "float", "double", "def", "import", "long"})) return;
        const std::set<std::string> partners = partnersOf(word_.text);
        for (const std::string& partner : partners) {
            if (words_.hasName(partner)) replace(at_, at_, partner, Kind::Name, 2);
        }
        // Two of them may have changed places.
        for (std::size_t at = at_ + 1; words_[at].line == word_.line; ++at) {
            if (words_[at].kind != WordKind::Name || !partners.contains(std::string(words_[at].text))) continue;
            replace(at_, at_, std::string(words_[at].text), Kind::Name, 3);
            edits_.back().splices.push_back({words_.begin(at), words_.end(at), std::string(word_.text)});
            break;
        }
        // Or any other of the names nearby.
        constexpr int reach = 3;
        std::set<std::string_view> nearby;
        for (std::size_t i = words_.firstOn(word_.line - reach); i < words_.firstOn(word_.line + reach + 1); ++i) {
            if (words_[i].kind == WordKind::Name && !words_.is(i - 1, {".", "->"}) && !words_.is(i + 1, {"."}))
                nearby.insert(words_[i].text);
        }
        for (const std::string_view other : nearby) {
            if (other != word_.text && !partners.contains(std::string(other)) && !words_.is(at_ - 1, {".", "->"}) &&
                !words_.is(at_ + 1, {".", "[", "->"}))
                replace(at_, at_, std::string(other), Kind::Name, 9);
        }
    }

    void integer() {
        const bool isCast = words_.is(at_ - 1, {"("}) && words_.is(at_ + 1, {")"}) && at_ + 2 < words_.size();
        if (isCast) return wrap(at_ + 2, words_.endOfOperand(at_ + 2), "round(", ")", Kind::Rounding, 0);
        if (words_.is(at_ + 1, {"("})) return replace(at_, at_, "round", Kind::Rounding, 0);
        if (!words_.isPython())
            replace(at_, at_, "float", Kind::Type, hasBetween(at_, words_.firstOn(word_.line + 1) - 1, {","}) ? 3 : 1);
    }

    /// In `int x, y, steps;`, one name, or an x with its y, is made a float.
    void declarators() {
        std::vector<std::size_t> names;
        std::size_t end = at_;
        for (; words_[end + 1].kind == WordKind::Name && words_.is(end + 2, {",", ";"}) && !words_.is(end, {";"});
             end += 2)
            names.push_back(end + 1);
        for (std::size_t i = 0; i < names.size() && words_.is(end, {";"}); ++i) {
            std::string partner(words_[names[i]].text);
            std::replace(partner.begin(), partner.end(), 'x', 'y');
            std::array<std::vector<std::string>, 2> lists;
            for (const std::size_t name : names)
                lists[name == names[i] || words_[name].text == partner ? 1 : 0].emplace_back(words_[name].text);
            if (!lists[0].empty())
                replace(at_, end, "int " + join(lists[0], ", ") + "; float " + join(lists[1], ", ") + ";", Kind::Type,
                        1);
        }
    }

    /// A line that was copied from its twin for the other axis, and is only partly changed.
    void otherAxis() {
        Edit edit{{}, Kind::Name, 0, 3};
        for (std::size_t at = at_; words_[at].line == word_.line && edit.splices.size() < 6; ++at) {
            std::string other(words_[at].text);
            const std::size_t axis = other.find_first_of("xyXY");
            if (words_[at].kind != WordKind::Name || axis == std::string::npos) continue;
            other[axis] ^= 'x' ^ 'y';
            if (!words_.hasName(other)) continue;
            edit.splices.push_back({words_.begin(at), words_.end(at), other});
            if (edit.splices.size() > 1) edits_.push_back(edit);
        }
    }

    /// Two arguments in a row may be a pixel, or be the wrong way round.
    void arguments() {
        const std::size_t open =
            at_ + (words_.is(at_ + 2, {"(", "["}) && words_.closer(at_ + 2) + 1 == words_.closer(at_ + 1) ? 2 : 1);
        const std::size_t close = words_.closer(open);
        std::vector<std::pair<std::size_t, std::size_t>> spans;
        for (std::size_t first = open + 1, last = first; first < close; first = last + 2) {
            for (last = first;
                 last + 1 < close && !(words_.is(last + 1, {","}) && words_[last + 1].depth == words_[open].depth + 1);)
                ++last;
            spans.emplace_back(first, last);
        }
        if (words_.is(at_ - 1, {"void", "def", "int", "bool", "float", "double"})) return;
        for (std::size_t i = 0; word_.text == "range" && i < std::min<std::size_t>(spans.size(), 2); ++i) {
            for (const char* change : {" + 1", " - 1"})
                wrap(spans[i].first, spans[i].second, "", change, Kind::Bound, i + 1 == spans.size() ? 0 : 1);
        }
        for (std::size_t i = 0; i + 1 < spans.size(); ++i) {
            const auto [first, last] = spans[i];
            const auto [otherFirst, otherLast] = spans[i + 1];
            replace(first, otherLast, words_.between(otherFirst, otherLast) + ", " + words_.between(first, last),
                    Kind::Name, 3);
            if (i > 1 || word_.text == "range") continue;
            edits_.push_back({{}, Kind::Rounding, 0, 1});
            for (const auto& [begin, end] : {spans[i], spans[i + 1]}) addRounding(edits_.back().splices, begin, end);
        }
    }

    /// Puts `round` round an argument, or in the place of its `int`.
    void addRounding(std::vector<Edit::Splice>& splices, std::size_t first, std::size_t last) const {
        if (words_.is(first, {"int", "floor"}) && words_.endOfOperand(first) == last)
            return splices.push_back({words_.begin(first), words_.end(first), "round"});
        if (words_.is(first, {"round"})) return splices.push_back({words_.begin(first), words_.begin(first), ""});
        const bool isCast = words_.is(first, {"("}) && words_.is(first + 1, {"int"}) && first + 3 <= last;
        addWrapping(splices, isCast ? first + 3 : first, last, "round(", ")");
    }

    void rightSide() {
        const std::size_t first = at_ + 1;
        const std::size_t last = words_.endOfSum(first);
        const bool isComparison = words_.is(at_, {"<", "<=", ">", ">="});
        if (words_[last].line != word_.line || words_[first].kind == WordKind::Other ||
            (first == last && words_[first].kind == WordKind::Number))
            return;
        const bool isSum = hasBetween(first, last, {"+", "-"}) && words_.endOfOperand(first) != last;
        wrap(first, last, "abs(", ")", Kind::Absolute, hasBetween(first, last, {"-"}) ? 1 : 3);
        if (words_.is(first, {"abs", "fabs"}) && words_.endOfOperand(first) == last && last > first + 2)
            replace(first, last, words_.between(first + 2, last - 1), Kind::Absolute, 2);
        for (const char* change : {" + 1", " - 1"})
            wrap(first, last, "", change, isComparison ? Kind::Bound : Kind::Term, isComparison ? 3 : 4);
        if (isComparison && words_[at_ - 1].kind == WordKind::Name && !words_.is(at_ - 2, {".", "->"})) {
            wrap(at_ - 1, at_ - 1, "abs(", ")", Kind::Absolute, 3);
            edits_.push_back({edits_.back().splices, Kind::Absolute, 0, 1});
            addWrapping(edits_.back().splices, first, last, "abs(", ")");
        }
        if (isComparison) return;
        wrap(first, last, isSum ? "-(" : "-", isSum ? ")" : "", Kind::Operator, 3);
        wrap(first, last, "round(", ")", Kind::Rounding, 4);
        if (isSum) wrap(first, last, "2 * (", ")", Kind::Term, 4);
    }

    void operand() {
        const std::size_t last = words_.endOfOperand(at_);
        if (words_[last].line != word_.line) return;
        const bool isInSum = words_.is(at_ - 1, {"+", "-", "+=", "-="}) || words_.is(last + 1, {"+", "-"});
        if (words_.is(last + 1, {"/"}) && !words_.isPython()) wrap(at_, last, "(float)", "", Kind::Type, 0);
        if (words_.is(at_ - 1, {"-"}) && words_.is(at_ - 2, {"=", "(", ",", "return", "{", "["}))
            replace(at_ - 1, at_, std::string(word_.text), Kind::Operator, 2);
        if (word_.kind == WordKind::Number) return;
        if (isInSum || words_.is(at_ - 1, {"="})) wrap(at_, last, "2 * ", "", Kind::Term, isInSum ? 2 : 4);
        if (words_.is(at_ - 1, {"(", ",", "{", "["})) wrap(at_, last, "-", "", Kind::Operator, 4);
        if (words_.is(at_ - 1, {"(", ",", "["}) && words_.is(last + 1, {")", ",", "]"})) {
            for (const char* change : {" + 1", " - 1"}) wrap(at_, last, "", change, Kind::Term, 5);
        }
        // As when x has been stepped before an update that was written for its old value.
        if (words_.is(at_ - 1, {"*"}) && word_.text.size() == 1) {
            for (const char* change : {" + 1)", " - 1)"}) wrap(at_, last, "(", change, Kind::Term, 5);
        }
        if (words_.is(at_ - 2, {"sin", "cos"})) wrap(at_, last, "", " * 3.14159265 / 180", Kind::Type, 0);
        if (words_.is(at_ - 1, {"/"}) || words_.is(at_ - 2, {"max", "fmax"}))
            wrap(at_, last, "abs(", ")", Kind::Absolute, 3);
        if (words_.is(at_ - 2, {"max", "fmax"}) && words_.is(last + 1, {","}) && last + 2 < words_.size()) {
            edits_.push_back({edits_.back().splices, Kind::Absolute, 0, 0});
            addWrapping(edits_.back().splices, last + 2, words_.endOfSum(last + 2), "abs(", ")");
        }
    }

    const SourceWords& words_;
    std::size_t at_;
    const SourceWords::Word& word_;
    std::vector<Edit>& edits_;
};

}  // namespace

void addExpressionEdits(const SourceWords& words, std::size_t index, std::vector<Edit>& edits) {
    Proposer(words, index, edits).propose();
}

}  // namespace pixelstep
