#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace pixelstep {

enum class Syntax : std::uint8_t { Plain, Keyword, Number, Text, Comment, Directive, Call };

/// What each byte of a source is part of. It needs no parser, so half-typed code is coloured too.
std::vector<Syntax> syntaxOf(std::string_view source, bool isPython);

}  // namespace pixelstep
