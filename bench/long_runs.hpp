#pragma once

#include "core/describing/algorithm.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {

// Each makes a run of about `steps` steps.

inline Input lineOf(std::int64_t steps) {
    return Input(findAlgorithm("line.bresenham"),
                 {"to=" + std::to_string(steps / 5) + "," + std::to_string(steps / 13)});
}

inline Input fillOf(std::int64_t steps) {
    const std::string top = std::to_string(steps / 3);
    return Input(findAlgorithm("fill.aet"), {"polygon=0,0 90,0 77," + top + " 41,7 13," + top});
}

inline Input seedFillOf(std::int64_t steps) {
    const std::int64_t side = roundToInt(std::sqrt(static_cast<double>(steps) / 8));
    Input input(findAlgorithm("seed.stack"));
    input.edit("image") = {{}, {}, "blank", std::make_shared<Framebuffer>(side, side, white)};
    return input;
}

}  // namespace pixelstep
