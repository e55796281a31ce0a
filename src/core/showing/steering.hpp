#pragma once

#include <functional>
#include <vector>

#include "core/describing/input.hpp"

namespace pixelstep {

/// Of an algorithm: a drag on its canvas turns the parameters `yaw` and `pitch`, which are in degrees.
struct Orbit {};

/// Of an algorithm: its canvas shows space, so rulers and graph paper would mislead.
struct Unruled {};

/// Of a scene or a figure: things that can be dragged although they are no points of the plane, such as a light.
struct Grips {
    struct Grip {
        Vec2 at;
        /// Changes the input so that the thing appears at `to`, or as near as is valid.
        std::function<void(Input& input, Vec2 to)> move;
    };
    std::vector<Grip> all;
};

}  // namespace pixelstep
