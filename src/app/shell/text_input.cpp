#include "app/shell/text_input.hpp"

#include <imgui.h>
#include <imgui_internal.h>

#include "app/widgets/imgui_bridge.hpp"

namespace pixelstep {

std::u32string typedCharacters() {
    std::u32string typed;
    for (const ImWchar character : ImGui::GetIO().InputQueueCharacters) {
        if (character >= ' ' && character != 0x7f) typed += static_cast<char32_t>(character);
    }
    return typed;
}

void askForText(const Rect& caret) {
    ImGuiContext& context = *ImGui::GetCurrentContext();
    context.WantTextInputNextFrame = 1;
#if IMGUI_VERSION_NUM >= 18700
    context.PlatformImeData.WantVisible = true;
    context.PlatformImeData.InputPos = toImGui(caret.low());
    context.PlatformImeData.InputLineHeight = static_cast<float>(caret.size().y);
#else
    context.PlatformImePos = toImGui(caret.low());
#endif
}

bool isPopupOpen() {
    return ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
}

bool hasMouse() {
    return ImGui::IsWindowHovered();
}

void showTextCursor() {
    ImGui::SetMouseCursor(ImGuiMouseCursor_TextInput);
}

}  // namespace pixelstep
