#pragma once

#include "algorithms/color/rgb.hpp"
#include "core/tracing/named.hpp"

namespace pixelstep::colors::models {

struct Restored {
    Rgb fromHsv;
    Rgb fromHsl;
    PIXELSTEP_FIELDS(fromHsv, fromHsl)
};

struct Halved {
    Rgb halfLight;  ///< The codes that give half the light.
    PIXELSTEP_FIELDS(halfLight)
};

inline const char* hueLabel(Rgb color, double most, double chroma) {
    if (chroma == 0) return "hue.grey";
    return most == color.x ? "hue.red" : (most == color.y ? "hue.green" : "hue.blue");
}

}  // namespace pixelstep::colors::models
