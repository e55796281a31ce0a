#pragma once

#include <vector>

#include "core/describing/input.hpp"

namespace pixelstep {

/// A feature of a scene: tools that edit the input a pixel at a time as they are dragged over the canvas.
struct Brush {
    struct Tool {
        const char* name;  ///< Its label is `brush.NAME` in the algorithm's text.
        Input (*apply)(const Input&, const std::vector<Point>& stroke);
    };
    std::vector<Tool> tools;
};

}  // namespace pixelstep
