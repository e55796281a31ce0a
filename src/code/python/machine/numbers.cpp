// MicroPython reads and writes floats by its own short routines, which get the last digits wrong. These use the C
// library, which is exact, in the C locale, which the program never changes.

#include "code/python/machine/numbers.hpp"

#include <algorithm>
#include <cctype>
#include <cmath>

#include "code/python/machine/micropython.hpp"

namespace pixelstep::code::python {

std::array<char, 48> shortestText(double number) {
    std::array<char, 48> text{};
    if (!std::isfinite(number)) {
        std::snprintf(text.data(), text.size(), "%s", std::isnan(number) ? "nan" : number < 0 ? "-inf" : "inf");
        return text;
    }
    // Any 15 digits survive the trip, so fewer can be needed only where the rest are zeros, or the number is tiny.
    int digits = std::abs(number) < 1e-307 ? 1 : 15;
    for (; digits <= 17; ++digits) {
        std::snprintf(text.data(), text.size(), "%.*g", digits, number);
        if (std::strtod(text.data(), nullptr) == number) break;
    }
    // CPython turns to an exponent at 10¹⁶, and printf at 10 to the number of digits.
    const bool hasExponent = std::strchr(text.data(), 'e') != nullptr;
    if (std::abs(number) >= 1e16 && !hasExponent) std::snprintf(text.data(), text.size(), "%.16e", number);
    if (std::abs(number) >= 1 && std::abs(number) < 1e16 && hasExponent)
        std::snprintf(text.data(), text.size(), "%.0f", number);
    return text;
}

extern "C" int pixelstep_float_repr(double number, char* text, std::size_t room, char /*style*/, int /*precision*/,
                                    char /*sign*/) {
    pixelstep_charge(1000);
    return std::snprintf(text, room, "%s", shortestText(number).data());
}

extern "C" int pixelstep_print_float(const mp_print_t* print, double number, char style, int flags, char fill,
                                     int width, int precision) {
    precision = precision < 0 ? 6 : precision;
    const std::size_t room = 320 + static_cast<std::size_t>(precision);
    pixelstep_charge(400 + 10 * static_cast<std::int64_t>(precision));
    char* const text = static_cast<char*>(pixelstep_allocate(room, 0));

    const char* sign = (flags & PF_FLAG_SHOW_SIGN) != 0 ? "+" : (flags & PF_FLAG_SPACE_SIGN) != 0 ? " " : "";
    if (std::signbit(number) && !std::isnan(number)) sign = "-";
    const std::array<char, 7> format{'%', 's', '%', '.', '*', style, '\0'};
    const int length = std::snprintf(text, room, format.data(), sign, precision, std::abs(number));
    const int early = (flags & PF_FLAG_PAD_AFTER_SIGN) != 0 ? static_cast<int>(std::strlen(sign)) : 0;
    const int printed = mp_print_strn(print, text, early, 0, 0, 0);
    return printed + mp_print_strn(print, text + early, length - early, flags, fill, width - early);
}

extern "C" Object pixelstep_parse_float(const char* text, std::size_t length, bool mayBeImaginary, bool isComplex,
                                        mp_lexer_t* lexer) {
    if (mayBeImaginary && std::tolower(text[length - 1]) == 'j')
        return mp_parse_num_decimal(text, length, true, isComplex, lexer);
    pixelstep_charge(100 + 20 * static_cast<std::int64_t>(length));
    char* const digits = static_cast<char*>(pixelstep_allocate(length + 1, 0));
    std::remove_copy(text, text + length, digits, '_');
    char* end = nullptr;
    const double number = std::strtod(digits, &end);
    if (end == digits || end[std::strspn(end, " \t\r\n")] != '\0' || std::strpbrk(digits, "xX(") != nullptr) {
        mp_raise_msg_varg(&mp_type_ValueError, "could not convert string to float: '%.*s'", static_cast<int>(length),
                          text);
    }
    return mp_obj_new_float(number);
}

}  // namespace pixelstep::code::python
