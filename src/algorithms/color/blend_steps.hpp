#pragma once

#include "algorithms/color/rgb.hpp"
#include "core/tracing/named.hpp"

namespace pixelstep::colors::blending {

struct LayerRow {
    int number;
    Rgb color;
    double alpha;
    PIXELSTEP_FIELDS(number, color, alpha)
};

struct Mixed {
    Rgb mixed;
    double opacity;
    PIXELSTEP_FIELDS(mixed, opacity)
};

/// The sentence for a pixel: whether anything is in it now, and how many layers it has had before this one.
inline const char* mixLabel(double alpha, int layersBelow) {
    return alpha == 0 ? "mix.empty" : (layersBelow == 0 ? "mix.first" : "mix.stacked");
}

}  // namespace pixelstep::colors::blending
