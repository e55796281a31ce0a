#pragma once

#include <array>

#include "core/pixels/color.hpp"

namespace pixelstep {

/// A character of a typed grid, and the colour that it stands for.
struct GridSymbol {
    char letter;
    Color color;
};

/// Empty, boundary, some other colour, and the usual fill colour.
inline constexpr std::array gridSymbols{GridSymbol{'.', white}, GridSymbol{'#', Color::hex(0x586174)},
                                        GridSymbol{'o', Color::hex(0xb9dca5)}, GridSymbol{'*', defaultPen}};

}  // namespace pixelstep
