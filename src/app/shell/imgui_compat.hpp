#pragma once

#include <imgui.h>

#include <array>

// The calls that differ between the versions of Dear ImGui from 1.86 to 1.92.

namespace pixelstep::compat {

/// Whether its GLFW back end looks a key up in the user's layout by itself.
inline constexpr bool followsLayout = IMGUI_VERSION_NUM >= 18700;

#if IMGUI_VERSION_NUM >= 19200

inline float heightOf(const ImFont* font) {
    return font->LegacySize;
}

inline void pushFont(ImFont* font) {
    ImGui::PushFont(font, font->LegacySize);
}

inline bool hasGlyph(ImFont* font, ImWchar character) {
    return font->IsGlyphInFont(character);
}

#else

inline float heightOf(const ImFont* font) {
    return font->FontSize;
}

inline void pushFont(ImFont* font) {
    ImGui::PushFont(font);
}

inline bool hasGlyph(ImFont* font, ImWchar character) {
    return font->FindGlyphNoFallback(character) != nullptr;
}

#endif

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
