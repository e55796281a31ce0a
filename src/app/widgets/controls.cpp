#include "app/widgets/controls.hpp"

#include "app/shell/imgui_compat.hpp"
#include "app/shell/popups.hpp"
#include "app/widgets/imgui_bridge.hpp"

namespace pixelstep {
namespace {

Rect lastItemArea() {
    return Rect::around(fromImGui(ImGui::GetItemRectMin()), fromImGui(ImGui::GetItemRectMax()));
}

/// Draws a button's plate, and returns the colour for what goes on it.
Color drawPlate(Ui& ui, const Rect& area, Look look, const Touch& state) {
    const Palette& palette = ui.palette();
    Color plate = look == Look::Quiet ? transparent : palette.control;
    if (state.hovered) plate = palette.controlHover;
    if (look == Look::Idle) plate = transparent;
    if (look == Look::Selected) plate = palette.accentWash;
    if (look == Look::Primary) plate = blend(palette.text, palette.accent, state.hovered ? 0.15 : 0);
    ui.box(area, plate, ui.px(6));
    if (look == Look::Idle) return palette.faint;
    return look == Look::Primary ? palette.onAccent : (look == Look::Selected ? palette.accent : palette.text);
}

int resizeString(ImGuiInputTextCallbackData* data) {
    std::string& text = *static_cast<std::string*>(data->UserData);
    text.resize(data->BufTextLen);
    data->Buf = text.data();
    return 0;
}

}  // namespace

Mouse Mouse::now() {
    const ImGuiIO& io = ImGui::GetIO();
    // Dear ImGui gives the corner of the screen pixel under the mouse.
    return {fromImGui(io.MousePos) + Vec2{0.5, 0.5}, fromImGui(io.MouseDelta), io.MouseWheel, io.KeyShift, io.KeyAlt};
}

bool Mouse::hasGoneDown() {
    return ImGui::IsMouseClicked(ImGuiMouseButton_Left) || ImGui::IsMouseClicked(ImGuiMouseButton_Right);
}

bool Mouse::isDown() {
    return ImGui::IsAnyMouseDown();
}

Touch touch(Ui& ui, const std::string& id, const Rect& area) {
    if (area.size().x < 1 || area.size().y < 1) return {};
    ui.landmarks[id] = area;
    ImGui::SetCursorScreenPos(toImGui(area.low()));
    const bool released = ImGui::InvisibleButton(id.c_str(), toImGui(area.size()));
    const bool dragged = ImGui::GetIO().MouseDragMaxDistanceSqr[0] > 36 * ui.scale * ui.scale;
    const bool hovered = ImGui::IsItemHovered();
    return {hovered,
            ImGui::IsItemActivated(),
            ImGui::IsItemActive(),
            released && !dragged,
            hovered && ImGui::IsMouseClicked(ImGuiMouseButton_Right),
            hovered && ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left),
            dragged && ImGui::IsItemActive()};
}

void showHandCursor() {
    ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
}

void showResizeCursor(bool isSideways) {
    ImGui::SetMouseCursor(isSideways ? ImGuiMouseCursor_ResizeEW : ImGuiMouseCursor_ResizeNS);
}

void tooltip(Ui& ui, std::string_view text) {
    // Dear ImGui 1.86 fails an assertion if a tooltip appears in the same frame as a dialog.
    if (text.empty() || isDialogOpen()) return;
    const double width = std::min({ui.widthOf(text, Font::Body), ui.px(420), ImGui::GetIO().DisplaySize.x - ui.px(30)});
    ImGui::BeginTooltip();
    const Vec2 corner = fromImGui(ImGui::GetCursorScreenPos());
    const double height =
        ui.writeParagraph(Rect::around(corner, corner + Vec2{width, 0}), text, Font::Body, ui.palette().text);
    ImGui::Dummy(toImGui({width, height}));
    ImGui::EndTooltip();
}

double buttonWidth(const Ui& ui, std::string_view label) {
    return ui.widthOf(label, Font::Body) + ui.px(24);
}

bool button(Ui& ui, const std::string& id, const Rect& area, std::string_view label, Look look, std::string_view hint) {
    const Touch state = touch(ui, id, area);
    ui.write(inset(area, ui.px(4), 0), label, Font::Body, drawPlate(ui, area, look, state), Align::Center);
    if (state.hovered && !state.held) tooltip(ui, hint);
    return state.clicked;
}

bool iconButton(Ui& ui, const std::string& id, const Rect& area, Icon icon, std::string_view hint, Look look,
                std::string_view label) {
    const Touch state = touch(ui, id, area);
    const Color ink = drawPlate(ui, area, look, state);
    Rect rest = area;
    drawIcon(ui, icon, (label.empty() ? area : cutLeft(rest, ui.px(34))).center(), ink);
    ui.write(Rect{rest.xmin - ui.px(4), rest.ymin, rest.xmax, rest.ymax}, label, Font::Body, ink);
    if (state.hovered && !state.held) tooltip(ui, hint);
    return state.clicked;
}

bool menuButton(Ui& ui, const std::string& id, const Rect& area, std::string_view shown, Look look) {
    const Touch state = touch(ui, id, area);
    Rect rest = area;
    const Color ink = drawPlate(ui, area, look, state);
    drawIcon(ui, Icon::Open, cutRight(rest, ui.px(22)).center(), look == Look::Primary ? ink : ui.palette().muted);
    cutLeft(rest, ui.px(8));
    ui.write(rest, shown, Font::Body, ink);
    return state.clicked;
}

std::optional<std::size_t> dropdown(Ui& ui, const std::string& id, const Rect& area, std::string_view shown,
                                    const std::vector<std::string>& options, std::optional<std::size_t> selected) {
    if (menuButton(ui, id, area, shown)) openList(id);
    return drawList(ui, id, area, options, [&](std::size_t option) { return option == selected; });
}

void openList(const std::string& id) {
    ImGui::OpenPopup(id.c_str());
}

bool isListOpen(const std::string& id) {
    return ImGui::IsPopupOpen(id.c_str());
}

std::optional<std::size_t> drawList(Ui& ui, const std::string& id, const Rect& area,
                                    const std::vector<std::string>& options,
                                    const std::function<bool(std::size_t)>& isOn) {
    if (!ImGui::IsPopupOpen(id.c_str())) return std::nullopt;

    const Vec2 display = fromImGui(ImGui::GetIO().DisplaySize);
    const double rowHeight = ui.px(28);
    const double wanted = rowHeight * static_cast<double>(options.size()) + 2 * ImGui::GetStyle().WindowPadding.y;
    const bool opensUp = area.ymax + wanted + ui.px(6) > display.y && area.ymin > display.y - area.ymax;
    Vec2 size{area.size().x, std::min(wanted, (opensUp ? area.ymin : display.y - area.ymax) - ui.px(6))};
    for (const std::string& option : options) size.x = std::max(size.x, ui.widthOf(option, Font::Body) + ui.px(66));
    size.x = std::min(size.x, display.x);
    ImGui::SetNextWindowPos(
        toImGui({std::min(area.xmin, display.x - size.x), opensUp ? area.ymin - size.y - 2 : area.ymax + 2}));
    ImGui::SetNextWindowSize(toImGui(size));

    std::optional<std::size_t> picked;
    if (!ImGui::BeginPopup(id.c_str(), ImGuiWindowFlags_NoMove)) return picked;
    const Vec2 corner = fromImGui(ImGui::GetCursorScreenPos());
    Rect rows = Rect::around(corner, corner + Vec2{ImGui::GetContentRegionAvail().x, wanted});
    for (std::size_t i = 0; i < options.size(); ++i) {
        Rect row = cutTop(rows, rowHeight);
        const Touch rowState = touch(ui, id + "/" + std::to_string(i), row);
        const Color rowInk = drawPlate(ui, row, isOn(i) ? Look::Selected : Look::Quiet, rowState);
        if (isOn(i)) drawIcon(ui, Icon::Check, cutRight(row, ui.px(18)).center() - Vec2{ui.px(4), 0}, rowInk);
        ui.write(inset(row, ui.px(8), 0), options[i], Font::Body, rowInk);
        if (rowState.clicked) picked = i;
    }
    followScrollingDrag(Rect::around(fromImGui(ImGui::GetWindowPos()), {rows.xmax, display.y}));
    if (picked || ImGui::IsKeyPressed(compat::keyIndex(ImGuiKey_Escape))) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
    return picked;
}

FieldEvents textField(Ui& ui, const std::string& id, const Rect& area, std::string& text, const FieldOptions& options) {
    const std::string label = "##" + id;
    const std::string before = text;
    const double padding = options.isMultiline ? ui.px(5) : std::floor((area.size().y - ui.heightOf(options.font)) / 2);
    ui.fonts.need(text);
    ImGui::SetCursorScreenPos(toImGui(area.low()));
    compat::pushFont(ui.fonts[options.font]);
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, toImGui({ui.px(8), padding}));
    if (options.takesFocus) ImGui::SetKeyboardFocusHere();

    FieldEvents events;
    if (options.isMultiline) {
        ImGui::InputTextMultiline(label.c_str(), text.data(), text.capacity() + 1, toImGui(area.size()),
                                  ImGuiInputTextFlags_CallbackResize, resizeString, &text);
    } else {
        ImGui::SetNextItemWidth(static_cast<float>(area.size().x));
        ImGui::InputTextWithHint(label.c_str(), options.hint.c_str(), text.data(), text.capacity() + 1,
                                 ImGuiInputTextFlags_CallbackResize | ImGuiInputTextFlags_AutoSelectAll, resizeString,
                                 &text);
        events.entered = ImGui::IsItemDeactivated() && ImGui::IsKeyDown(compat::keyIndex(ImGuiKey_Enter));
    }
    events.edited = text != before;
    events.active = ImGui::IsItemActive();
    ui.landmarks[id] = lastItemArea();
    ImGui::PopStyleVar();
    ImGui::PopFont();
    if (options.isFaulty || events.active) {
        ui.frame(area, options.isFaulty ? ui.palette().rejected : ui.palette().accent, ui.px(6), 1.5 * ui.scale);
    }
    return events;
}

std::optional<double> slider(Ui& ui, const std::string& id, const Rect& area, double share) {
    const Touch state = touch(ui, id, area);
    const Rect track = inset(area, ui.px(8), area.size().y / 2 - ui.px(3));
    const double knob = track.xmin + std::clamp(share, 0.0, 1.0) * track.size().x;
    ui.box(track, ui.palette().controlHover, ui.px(3));
    ui.box({track.xmin, track.ymin, knob, track.ymax}, ui.palette().accent, ui.px(3));
    ui.disc({knob, track.center().y}, ui.px(state.hovered || state.held ? 8 : 7), ui.palette().accent);
    if (!state.held || track.size().x < 1) return std::nullopt;
    claimDrag();
    return std::clamp((Mouse::now().at.x - track.xmin) / track.size().x, 0.0, 1.0);
}

std::string clipboardText() {
    const char* text = ImGui::GetClipboardText();
    return text != nullptr ? text : "";
}

void copyToClipboard(const std::string& text) {
    ImGui::SetClipboardText(text.c_str());
}

bool isTyping() {
    return ImGui::GetIO().WantTextInput;
}

bool keysAreTaken() {
    return isTyping() || ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
}

}  // namespace pixelstep
