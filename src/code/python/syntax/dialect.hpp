#pragma once

#include "code/python/syntax/tokens.hpp"

namespace pixelstep::code::python {

/// Rewrites the expressions that MicroPython lacks or reads differently, as calls of helpers in `_builtins.py`:
/// f-strings, and `*` or `**` within a display such as `[*a, b]`. It also drops the `/` of a parameter list.
std::vector<Token> inDialect(Tokens tokens);

}  // namespace pixelstep::code::python
