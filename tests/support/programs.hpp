#pragma once

#include <string>

#include "study/code/own_code.hpp"

namespace pixelstep::test {

/// One of assets/starters. In "line.cpp", line 9 draws bres(20, 10, 36, 17) in yellow, and line 23 calls it.
OwnCode starter(const std::string& name);
/// One of tests/study/labs: right programs, each in the style of another course.
OwnCode lab(const std::string& name);
/// The first occurrence, which must exist.
std::string replaced(std::string text, const std::string& from, const std::string& to);

}  // namespace pixelstep::test
