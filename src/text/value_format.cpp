#include "text/value_format.hpp"

#include <fmt/core.h>

#include "core/base/numbers.hpp"
#include "core/tracing/text_pool.hpp"

namespace pixelstep {
namespace {

std::string withTrueMinus(std::string_view digits) {
    std::string text;
    for (const char letter : digits) text += letter == '-' ? std::string_view("−") : std::string_view(&letter, 1);
    return text;
}

struct Formatter {
    const Texts& texts;

    std::string operator()(std::monostate /*nothing*/) const { return ""; }
    std::string operator()(std::int64_t number) const { return withTrueMinus(std::to_string(number)); }
    std::string operator()(double number) const { return formatNumber(number); }
    std::string operator()(Vec2 p) const { return "(" + formatNumber(p.x) + ", " + formatNumber(p.y) + ")"; }
    std::string operator()(Bits bits) const { return fmt::format("{:0{}b}", bits.value, bits.width); }
    std::string operator()(Word word) const { return texts[std::string("word.") + word.key]; }

    std::string operator()(Triple t) const {
        return "(" + formatNumber(t.x) + ", " + formatNumber(t.y) + ", " + formatNumber(t.z) + ")";
    }

    // A small increment reads best as 1/3; a position is easier to place among the pixels as 5.3333.
    std::string operator()(Fraction f) const {
        const bool hasShortDecimal = 10000 % f.denominator == 0;
        if (!hasShortDecimal && f.denominator < 100 && std::abs(f.numerator) < 2 * f.denominator) {
            return (*this)(f.numerator) + "/" + std::to_string(f.denominator);
        }
        return formatNumber(Value(f).number());
    }

    std::string operator()(Tag tag) const {
        if (const auto kept = TextPool::textOf(tag)) return std::string(*kept);
        std::string text;
        for (const char letter : std::string_view(tag.pattern)) {
            if (letter == '#') {
                text += (*this)(tag.first);
                tag.first = tag.second;
            } else {
                text += letter;
            }
        }
        return text;
    }
};

}  // namespace

std::string formatNumber(double number) {
    constexpr double roundingNoise = 1e-12;
    const double size = std::abs(number);
    if (size < roundingNoise) return "0";
    if (std::isinf(number)) return number < 0 ? "−∞" : "∞";
    if (size < 1e-4 || size >= 1e18) return withTrueMinus(fmt::format("{:.4g}", number));

    std::string digits = fmt::format("{:.4f}", number);
    digits.erase(digits.find_last_not_of('0') + 1);
    if (digits.back() == '.') digits.pop_back();
    return withTrueMinus(digits);
}

std::string formatValue(const Value& value, const Texts& texts) {
    return std::visit(Formatter{texts}, value.content());
}

std::string formatValue(const Value& value, std::string_view form, const Texts& texts) {
    constexpr std::string_view minus = "−";
    std::string text = formatValue(value, texts);
    const bool isNegative = text.starts_with(minus);

    if (form.empty()) return text;
    if (form == "()") return isNegative ? "(" + text + ")" : text;
    if (form == "+") return isNegative ? "− " + text.substr(minus.size()) : "+ " + text;
    if (form == "vs0") return text == "0" ? text : text + (isNegative ? " < 0" : " > 0");
    if (form == "exact") return withTrueMinus(exactText(value.number()));
    if (const std::size_t bar = form.find('|'); bar != std::string_view::npos) {
        return text + " " + std::string(text == "1" ? form.substr(0, bar) : form.substr(bar + 1));
    }
    return missingText(form);
}

}  // namespace pixelstep
