#pragma once

#include "core/tracing/named.hpp"

namespace pixelstep::style::turtle {

/// As it is printed, with a true minus sign.
inline const char* nameOf(char symbol) {
    switch (symbol) {
        case 'F': return "F";
        case 'G': return "G";
        case 'A': return "A";
        case 'B': return "B";
        case '+': return "+";
        default: return "−";
    }
}

struct Read {
    Tag symbol;
    std::size_t place;  ///< In the string, from 1.
    std::size_t drawn;  ///< Segments so far.
    PIXELSTEP_FIELDS(symbol, place, drawn)
};

template <class Tracer>
void tellSymbol(char symbol, std::size_t place, std::size_t drawn, const auto& step, Tracer& t) {
    const Read read{{nameOf(symbol)}, place, drawn};
    if (symbol == '+' || symbol == '-') {
        step(symbol == '+' ? "turn.left" : "turn.right", read);
    } else if (symbol == 'A' || symbol == 'B') {
        step("skip", read);
    } else {
        step("forward", read);
        t.endPixel();
    }
}

}  // namespace pixelstep::style::turtle
