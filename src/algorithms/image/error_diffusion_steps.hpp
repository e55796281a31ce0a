#pragma once

#include "algorithms/image/hundredths.hpp"

namespace pixelstep::image::diffusion {

struct Rounded {
    int original;
    Hundredths received;
    Hundredths value;
    PIXELSTEP_FIELDS(original, received, value)
};

struct Spread {
    Hundredths lost;  ///< Over the border.
    PIXELSTEP_FIELDS(lost)
};

struct Balance {
    std::int64_t greyOut;
    Hundredths lost;
    PIXELSTEP_FIELDS(greyOut, lost)
};

template <class Tracer>
void noteError(std::int64_t x, double error, Tracer& t) {
    t.set("x", x);
    t.set("e", Hundredths(error));
}

template <class Tracer>
void tellSpread(double error, double lost, Tracer& t) {
    t.step(error == 0 ? "spread.nothing" : (lost == 0 ? "spread" : "spread.border"), Spread{lost});
    t.endPixel();
}

}  // namespace pixelstep::image::diffusion
