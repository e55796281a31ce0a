#pragma once

#include <imgui.h>

#include <array>

// The calls that differ between Dear ImGui 1.86 and 1.90 and later.

namespace pixelstep::compat {

#if IMGUI_VERSION_NUM >= 18700

inline void setMouse(ImVec2 position, const std::array<bool, 3>& buttons) {
    ImGuiIO& io = ImGui::GetIO();
    io.ConfigInputTrickleEventQueue = false;
    io.AddMousePosEvent(position.x, position.y);
    for (int button = 0; button < 3; ++button) io.AddMouseButtonEvent(button, buttons[button]);
}

inline ImGuiKey keyIndex(ImGuiKey key) {
    return key;
}

#else

inline void setMouse(ImVec2 position, const std::array<bool, 3>& buttons) {
    ImGuiIO& io = ImGui::GetIO();
    io.MousePos = position;
    for (int button = 0; button < 3; ++button) io.MouseDown[button] = buttons[button];
}

inline int keyIndex(ImGuiKey key) {
    return ImGui::GetKeyIndex(key);
}

#endif

}  // namespace pixelstep::compat
