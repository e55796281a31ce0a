#include "core/base/numbers.hpp"

#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include "core/base/error.hpp"
#include "core/base/strings.hpp"
#include "core/base/unicode.hpp"

namespace pixelstep {

// strtod and snprintf follow the C locale, which the program never changes.

std::optional<double> parseNumber(std::string_view word) {
    if (word.empty() || word.find_first_not_of("0123456789+-.eE") != std::string_view::npos) return std::nullopt;
    const std::string terminated(word);
    char* end = nullptr;
    const double number = std::strtod(terminated.c_str(), &end);
    if (*end != '\0' || !std::isfinite(number)) return std::nullopt;
    return number + 0.0;  // −0 becomes 0
}

std::vector<double> parseNumbers(std::string_view text) {
    const std::string plain = toPlainAscii(text);
    std::vector<double> numbers;
    for (const std::string_view word : split(plain, " \t\r\n,;()[]{}\"")) {
        const std::optional<double> number = parseNumber(word);
        if (!number) throw InputError("not-a-number", {excerpt(word)});
        numbers.push_back(*number);
    }
    return numbers;
}

std::string exactText(double number) {
    std::array<char, 32> text{};
    for (int digits = 15; digits <= 17; ++digits) {
        std::snprintf(text.data(), text.size(), "%.*g", digits, number + 0.0);
        if (std::strtod(text.data(), nullptr) == number) break;
    }
    return text.data();
}

}  // namespace pixelstep
