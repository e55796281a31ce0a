#pragma once

#include "core/describing/algorithm.hpp"

namespace pixelstep {

// For the algorithms that clip pixels, whose window is a block of whole pixels.

inline PixelBox pixelWindowOf(const Input& input) {
    const Rect window = input.window("window");
    return PixelBox::around(xyCast<std::int64_t>(window.low()), xyCast<std::int64_t>(window.high()));
}

inline void markPixelWindow(const Input& input, Scene& scene) {
    const std::vector<Vec2> corners = cornersOf(input.window("window").grown(0.5));
    scene.area(corners, Role::Frame);
    scene.outline(corners, Role::Frame);
}

}  // namespace pixelstep
