#pragma once

#include "core/tracing/named.hpp"

namespace pixelstep::curve {

struct SystemRow {
    std::size_t i;
    double a;
    double b;
    double c;
    Vec2 d;
    PIXELSTEP_FIELDS(i, a, b, c, d)
};

struct RightSide {
    Vec2 d;
    PIXELSTEP_FIELDS(d)
};

struct Eliminated {
    double factor;
    double b;           ///< What is left of it.
    std::size_t above;  ///< The row that was subtracted.
    PIXELSTEP_FIELDS(factor, b, above)
};

struct Solved {
    Vec2 unknown;
    double b;
    double c;
    std::size_t below;  ///< The row that was solved before.
    PIXELSTEP_FIELDS(unknown, b, c, below)
};

/// Ends a decision that has written equation i.
template <class Tracer>
void tellEquation(const char* label, std::size_t i, const auto& equation, const Named auto& told, Tracer& t) {
    t.set("i", i);
    t.replaceRow("system", i, SystemRow{i, equation.a, equation.b, equation.c, toVec2(equation.d)});
    t.step(label, told);
    t.endPixel();
}

}  // namespace pixelstep::curve
