#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pixelstep {

/// A finite decimal number in plain ASCII, such as "-3", "+2.5" or "1e-9", whatever the locale.
std::optional<double> parseNumber(std::string_view word);

/// The numbers of "2,3", "(2, 3) (4, 5)" or "２，３". Throws an `InputError` that quotes the first bad word.
std::vector<double> parseNumbers(std::string_view text);

/// The shortest plain text that `parseNumber` reads back as the same number.
std::string exactText(double number);

}  // namespace pixelstep
