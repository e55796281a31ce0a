#pragma once

#include "code/cpp/front/macros.hpp"

namespace pixelstep::code::cpp {

/// Works out what follows `#if` or `#elif`, which must not be empty.
bool conditionHolds(std::span<const Token> tokens, Macros& macros);

}  // namespace pixelstep::code::cpp
