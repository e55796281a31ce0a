#pragma once

#include "core/describing/input.hpp"
#include "core/pixels/framebuffer.hpp"
#include "subjects/boundary.hpp"

// What a seed fill's input gives it to work on. A student's program is given the same.

namespace pixelstep {

inline bool usesGrid(const Input& input) {
    return input.setting("image").word.empty();
}

inline const Framebuffer& pictureIn(const Input& input) {
    return input.asset<Framebuffer>(usesGrid(input) ? "grid" : "image");
}

inline Boundary boundaryOf(const Input& input) {
    Boundary boundary{.threshold = static_cast<int>(input.integer("threshold"))};
    if (input.setting("boundary").word.empty()) return boundary;
    boundary.ink = input.asset<Color>("boundary");
    const Color atSeed = pictureIn(input).at(input.point("seed").x, input.point("seed").y);
    const Color opposite = Boundary().holds(boundary.ink) ? white : black;
    boundary.paper = atSeed.alpha() >= 128 ? atSeed : opposite;
    return boundary;
}

}  // namespace pixelstep
