#pragma once

#include "code/cpp/compile/unit.hpp"
#include "code/program.hpp"

namespace pixelstep::code::cpp {

/// What the unit's program defines. What cannot be understood is left out.
Outline outlineOf(Unit& unit);

/// The statements that run a program as written: from `main` or `WinMain`, or else by showing the window whose
/// handlers the file defines. Nothing if it has none of these.
std::optional<std::string> usualDriver(const Outline& outline);

}  // namespace pixelstep::code::cpp
