#include "app/shell/style.hpp"

#include <imgui.h>

namespace pixelstep {

void applyStyle(const Palette& palette, double scale) {
    ImGuiStyle style;
    style.WindowPadding = {10, 8};
    style.FramePadding = {8, 5};
    style.ItemSpacing = {8, 8};
    style.WindowRounding = style.PopupRounding = 8;
    style.FrameRounding = style.GrabRounding = 6;
    style.ScrollbarSize = 10;
    style.ScaleAllSizes(static_cast<float>(scale));

    const auto paint = [&](Color color, std::initializer_list<ImGuiCol> parts) {
        for (const ImGuiCol part : parts) style.Colors[part] = ImGui::ColorConvertU32ToFloat4(color.bits);
    };
    paint(palette.text, {ImGuiCol_Text});
    paint(palette.faint, {ImGuiCol_TextDisabled, ImGuiCol_ScrollbarGrabHovered, ImGuiCol_ScrollbarGrabActive});
    paint(palette.paper, {ImGuiCol_WindowBg, ImGuiCol_PopupBg});
    paint(transparent, {ImGuiCol_ChildBg, ImGuiCol_ScrollbarBg});
    paint(palette.control, {ImGuiCol_FrameBg, ImGuiCol_Button, ImGuiCol_HeaderHovered});
    paint(palette.controlHover,
          {ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive, ImGuiCol_ButtonHovered, ImGuiCol_ButtonActive,
           ImGuiCol_HeaderActive, ImGuiCol_ScrollbarGrab, ImGuiCol_Border, ImGuiCol_Separator});
    paint(palette.accentWash, {ImGuiCol_Header});
    paint(palette.accent, {ImGuiCol_CheckMark, ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive});
    paint(palette.accent.withAlpha(80), {ImGuiCol_TextSelectedBg});
    paint(black.withAlpha(90), {ImGuiCol_ModalWindowDimBg});
    ImGui::GetStyle() = style;
}

double scaleFor(Vec2 windowSize, double monitorScale, double userZoom, bool isPresenting) {
    const double longSide = std::max(windowSize.x, windowSize.y);
    const double shortSide = std::min(windowSize.x, windowSize.y);
    const auto timesLarger = [&](Vec2 layout) { return std::min(longSide / layout.x, shortSide / layout.y); };
    // In a small window it is the layout that gives way, and the type only a little.
    const double usual = std::max(monitorScale, 1.0);
    double wanted = std::max(timesLarger({1440, 810}), std::clamp(timesLarger({1280, 720}), 0.875 * usual, usual));
    if (isPresenting) wanted = std::max(wanted, timesLarger({900, 520}));
    // In notches, so that resizing the window seldom bakes the fonts again; and never so large that the canvas
    // has no room.
    const double most = windowSize.y > windowSize.x ? timesLarger({760, 400}) : timesLarger({800, 480});
    return std::clamp(std::floor(std::min(wanted * userZoom, most) * 16) / 16, 0.625, 5.0);
}

}  // namespace pixelstep
