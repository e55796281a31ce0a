// The controls that hold others.

#include "app/shell/imgui_compat.hpp"
#include "app/shell/popups.hpp"
#include "app/widgets/controls.hpp"
#include "app/widgets/imgui_bridge.hpp"

namespace pixelstep {
namespace {

int frameOfClaim = -1;

}  // namespace

void claimDrag() {
    frameOfClaim = ImGui::GetFrameCount();
}

double takeDragOver(const Rect& area) {
    const ImGuiIO& io = ImGui::GetIO();
    const bool isFree = frameOfClaim != ImGui::GetFrameCount() && !io.WantTextInput &&
                        ImGui::IsWindowFocused(ImGuiFocusedFlags_ChildWindows | ImGuiFocusedFlags_NoPopupHierarchy);
    if (!isFree || !ImGui::IsMouseDragging(ImGuiMouseButton_Left) || !area.contains(fromImGui(io.MouseClickedPos[0])))
        return 0;
    claimDrag();
    return io.MouseDelta.y;
}

void followScrollingDrag(const Rect& area) {
    if (const double moved = takeDragOver(area); moved != 0)
        ImGui::SetScrollY(ImGui::GetScrollY() - static_cast<float>(moved));
}

void scrolling(const std::string& id, const Rect& area, double contentHeight,
               const std::function<void(Rect)>& content) {
    if (area.size().x < 1 || area.size().y < 1) return;
    const bool overflows = contentHeight > area.size().y;
    const ImGuiWindowFlags flags = overflows ? ImGuiWindowFlags_AlwaysVerticalScrollbar
                                             : ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse;
    ImGui::SetCursorScreenPos(toImGui(area.low()));
    ImGui::SetNextWindowContentSize(toImGui({0, std::max(contentHeight, 1.0)}));
    if (ImGui::BeginChild(id.c_str(), toImGui(area.size()), {}, flags)) {
        const Vec2 corner = fromImGui(ImGui::GetCursorScreenPos());
        const double width = ImGui::GetContentRegionAvail().x;
        content(Rect::around(corner, corner + Vec2{width, std::max(contentHeight, area.size().y)}));
        if (overflows) followScrollingDrag({area.xmin, area.ymin, corner.x + width, area.ymax});
    }
    ImGui::EndChild();
}

void scrollTo(const Rect& area) {
    ImGui::SetScrollFromPosY(static_cast<float>(area.center().y) - ImGui::GetWindowPos().y);
}

void dialog(Ui& ui, const std::string& id, bool& isOpen, std::string_view title, double width,
            const std::function<double(Rect)>& content) {
    // One that is asked for while another is open waits its turn.
    if (isOpen && !ImGui::IsPopupOpen(id.c_str()) && !isDialogOpen()) ImGui::OpenPopup(id.c_str());
    if (!ImGui::IsPopupOpen(id.c_str())) return;

    // The content's height is known only once it has been drawn, so the size is that of the frame before.
    ImGuiStorage& storage = *ImGui::GetStateStorage();
    const ImGuiID heightId = ImGui::GetID((id + "/height").c_str());
    const double contentHeight = storage.GetFloat(heightId, 100);
    const Vec2 display = fromImGui(ImGui::GetIO().DisplaySize);
    const double margin = ui.px(display.x < ui.px(600) ? 14 : 22);
    width = std::min(width, display.x - margin);
    const double titleHeight =
        std::max(ui.px(28), ui.paragraphHeight(title, Font::Large, width - 2 * margin - ui.px(28)));
    const Vec2 size{width, std::min(contentHeight + titleHeight + ui.px(12) + 2 * margin, display.y - margin)};
    const Vec2 corner{std::round((display.x - size.x) / 2), std::round((display.y - size.y) / 2)};
    ImGui::SetNextWindowPos(toImGui(corner));
    ImGui::SetNextWindowSize(toImGui(size));
    if (!ImGui::BeginPopupModal(id.c_str(), nullptr, ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove)) return;

    const Rect whole = Rect::around(corner, corner + size);
    const bool isTopmost = ImGui::IsWindowFocused(ImGuiFocusedFlags_ChildWindows | ImGuiFocusedFlags_NoPopupHierarchy);
    const bool clickedBeside = ImGui::IsMouseClicked(ImGuiMouseButton_Left) && !whole.contains(Mouse::now().at);
    if (isTopmost && (clickedBeside || ImGui::IsKeyPressed(compat::keyIndex(ImGuiKey_Escape)))) isOpen = false;

    Rect area = inset(whole, margin, margin);
    Rect heading = cutTop(area, titleHeight);
    cutTop(area, ui.px(12));
    if (iconButton(ui, id + "/close", cutRight(heading, ui.px(28)), Icon::Cross, {}, Look::Quiet)) isOpen = false;
    ui.writeFitted(heading, title, {Font::Large}, ui.palette().text);
    scrolling("content", area, contentHeight,
              [&](Rect inner) { storage.SetFloat(heightId, static_cast<float>(content(inner))); });
    if (!isOpen) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
}

}  // namespace pixelstep
