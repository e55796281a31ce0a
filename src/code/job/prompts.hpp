#pragma once

#include <cstdint>
#include <string>
#include <vector>

// What a program's prompts and menus say about the numbers that it reads.

namespace pixelstep::code {

enum class Asked : std::uint8_t { Number, Color, Choice, Count, CountOfShapes };

/// `name` is the variable that it is read into.
Asked askedFor(const std::string& name, const std::string& prompt);

/// The names in "Enter x1 and y1:" or "Angle?", if there are just so many. Otherwise none.
std::vector<std::string> namesAskedFor(const std::string& prompt, std::size_t count);

/// The words of "2. Scaling" or "Enter 2 for scaling", where that was last printed. Empty if it was not.
std::string menuEntry(const std::string& printed, int number);

}  // namespace pixelstep::code
