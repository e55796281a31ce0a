#pragma once

#include <array>

namespace pixelstep::code::python {

/// The fewest digits that read back as the same number, laid out as CPython does, but with no ".0" added.
std::array<char, 48> shortestText(double number);

}  // namespace pixelstep::code::python
