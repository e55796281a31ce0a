#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pixelstep {

inline constexpr std::string_view whitespace = " \t\r\n";

std::string_view trim(std::string_view text);
std::string toLower(std::string_view text);
/// The pieces between any of the separators, without the empty ones.
std::vector<std::string_view> split(std::string_view text, std::string_view separators = whitespace);
std::string join(const std::vector<std::string>& pieces, std::string_view separator);

/// A user's text made fit to quote in a message: on one line, and cut short if long.
std::string excerpt(std::string_view text);

/// The candidate that takes the fewest edits to reach from a misspelt name.
std::string nearestName(std::string_view misspelt, const std::vector<std::string>& candidates);

}  // namespace pixelstep
