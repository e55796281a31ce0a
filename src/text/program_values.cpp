#include "text/program_values.hpp"

#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include "core/base/numbers.hpp"
#include "core/describing/runs_source.hpp"
#include "core/tracing/trace.hpp"
#include "text/value_format.hpp"

namespace pixelstep {
namespace {

std::string withDigits(double number, int digits) {
    std::array<char, 32> text{};
    std::snprintf(text.data(), text.size(), "%.*g", digits, number);
    return text.data();
}

}  // namespace

std::string programRealText(double number) {
    std::string text = withDigits(number, 7);
    const double shown = std::strtod(text.c_str(), nullptr);
    if (shown == number || std::isnan(number)) return text;
    const bool isWholeOrHalf = std::trunc(2 * shown) == 2 * shown;
    return isWholeOrHalf || text == withDigits(number, 5) ? exactText(number) : text;
}

std::string formatValueIn(const Trace& trace, const Value& value, const Texts& texts) {
    const auto* real = value.as<double>();
    if (real == nullptr || !std::isfinite(*real) || !runsSource(trace.input.algorithm()))
        return formatValue(value, texts);
    const std::string text = programRealText(std::abs(*real));
    return *real < 0 ? "−" + text : text;
}

}  // namespace pixelstep
