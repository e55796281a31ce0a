#include "app/shell/popups.hpp"

#include <imgui.h>
#include <imgui_internal.h>

namespace pixelstep {

bool isDialogOpen() {
    return ImGui::GetTopMostPopupModal() != nullptr;
}

void closeAbandonedPopups() {
    const auto& popups = ImGui::GetCurrentContext()->OpenPopupStack;
    for (int level = 0; level < popups.Size; ++level) {
        if (popups[level].Window == nullptr || !popups[level].Window->Active) ImGui::ClosePopupToLevel(level, true);
    }
}

}  // namespace pixelstep
