#pragma once

#include <imgui.h>

#include "core/plane/geometry.hpp"

namespace pixelstep {

inline ImVec2 toImGui(Vec2 p) {
    return {static_cast<float>(p.x), static_cast<float>(p.y)};
}

inline Vec2 fromImGui(ImVec2 p) {
    return {p.x, p.y};
}

}  // namespace pixelstep
