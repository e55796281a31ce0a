#pragma once

#include "code/cpp/front/token.hpp"

namespace pixelstep::code::cpp {

/// For a Qt program whose form, `ui_….h`, is generated at its build and so is never handed in. The form becomes an
/// empty class, and statements that only call its widgets are left out. A number in a text field is typed instead.
Tokens withoutQtForm(const Tokens& tokens);

}  // namespace pixelstep::code::cpp
