#pragma once

#include <functional>
#include <string_view>
#include <vector>

namespace pixelstep {

/// Breaks text into lines no wider than `width`. Lines break at spaces and between Chinese characters, but not
/// before closing punctuation, nor inside a short bracket such as (23, 12).
std::vector<std::string_view> wrapText(std::string_view text, double width,
                                       const std::function<double(std::string_view)>& measure);

/// How many columns text takes in a terminal.
int terminalWidth(std::string_view text);

}  // namespace pixelstep
