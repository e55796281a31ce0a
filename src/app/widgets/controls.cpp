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
    if (look == Look::Selected) plate = palette.accentWash;
    if (look == Look::Primary) plate = blend(palette.text, palette.accent, state.hovered ? 0.15 : 0);
    ui.box(area, plate, ui.px(6));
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
    return {hovered, ImGui::IsItemActivated(), ImGui::IsItemActive(), released && !dragged,
            hovered && ImGui::IsMouseClicked(ImGuiMouseButton_Right)};
}

void showHandCursor() {
    ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
}

void tooltip(Ui& ui, std::string_view text) {
    // Dear ImGui 1.86 fails an assertion if a tooltip appears in the same frame as a dialog.
    if (text.empty() || isDialogOpen()) return;
    const double width = std::min(ui.widthOf(text, Font::Body), ui.px(420));
    ImGui::BeginTooltip();
    const Vec2 corner = fromImGui(ImGui::GetCursorScreenPos());
    const double height =
        ui.writeParagraph(Rect::around(corner, corner + Vec2{width, 0}), text, Font::Body, ui.palette().text);
    ImGui::Dummy(toImGui({width, height}));
    ImGui::EndTooltip();
}

void drawIcon(Ui& ui, Icon icon, Vec2 center, Color color) {
    const auto at = [&](double x, double y) { return center + ui.scale * Vec2{x, y}; };
    const auto triangle = [&](double base, double tip) {
        ui.fill(std::array{at(base, -6), at(tip, 0), at(base, 6)}, color);
    };
    const auto bar = [&](double x, double width) { ui.box(Rect::around(at(x, -6), at(x + width, 6)), color, 0); };
    const auto line = [&](std::initializer_list<Vec2> path) {
        ui.stroke({path.begin(), path.size()}, color, 1.7 * ui.scale);
    };
    switch (icon) {
        case Icon::First:
            bar(-6, 2);
            triangle(6, -3);
            break;
        case Icon::Last:
            bar(4, 2);
            triangle(-6, 3);
            break;
        case Icon::Play: triangle(-4, 6); break;
        case Icon::Pause:
            bar(-5, 4);
            bar(1, 4);
            break;
        case Icon::Back: line({at(3, -6), at(-3, 0), at(3, 6)}); break;
        case Icon::Forward: line({at(-3, -6), at(3, 0), at(-3, 6)}); break;
        case Icon::Open: line({at(-4, -2), at(0, 2), at(4, -2)}); break;
        case Icon::Closed: line({at(-2, -4), at(2, 0), at(-2, 4)}); break;
        case Icon::Cross:
            line({at(-4, -4), at(4, 4)});
            line({at(-4, 4), at(4, -4)});
            break;
        case Icon::Sidebar:
            for (const double y : {-5, 0, 5}) line({at(-7, y), at(7, y)});
            break;
    }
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

std::optional<std::size_t> dropdown(Ui& ui, const std::string& id, const Rect& area, std::string_view shown,
                                    const std::vector<std::string>& options, std::optional<std::size_t> selected) {
    const Touch state = touch(ui, id, area);
    Rect rest = area;
    const Color ink = drawPlate(ui, area, Look::Plain, state);
    drawIcon(ui, Icon::Open, cutRight(rest, ui.px(22)).center(), ui.palette().muted);
    cutLeft(rest, ui.px(8));
    ui.write(rest, shown, Font::Body, ink);
    if (state.clicked) ImGui::OpenPopup(id.c_str());
    if (!ImGui::IsPopupOpen(id.c_str())) return std::nullopt;

    const Vec2 display = fromImGui(ImGui::GetIO().DisplaySize);
    const double rowHeight = ui.px(28);
    const double wanted = rowHeight * static_cast<double>(options.size()) + 2 * ImGui::GetStyle().WindowPadding.y;
    const bool opensUp = area.ymax + wanted + ui.px(6) > display.y && area.ymin > display.y - area.ymax;
    Vec2 size{area.size().x, std::min(wanted, (opensUp ? area.ymin : display.y - area.ymax) - ui.px(6))};
    for (const std::string& option : options) size.x = std::max(size.x, ui.widthOf(option, Font::Body) + ui.px(48));
    ImGui::SetNextWindowPos(
        toImGui({std::min(area.xmin, display.x - size.x), opensUp ? area.ymin - size.y - 2 : area.ymax + 2}));
    ImGui::SetNextWindowSize(toImGui(size));

    std::optional<std::size_t> picked;
    if (!ImGui::BeginPopup(id.c_str(), ImGuiWindowFlags_NoMove)) return picked;
    const Vec2 corner = fromImGui(ImGui::GetCursorScreenPos());
    Rect rows = Rect::around(corner, corner + Vec2{ImGui::GetContentRegionAvail().x, wanted});
    for (std::size_t i = 0; i < options.size(); ++i) {
        const Rect row = cutTop(rows, rowHeight);
        const Touch rowState = touch(ui, id + "/" + std::to_string(i), row);
        const Color rowInk = drawPlate(ui, row, i == selected ? Look::Selected : Look::Quiet, rowState);
        ui.write(inset(row, ui.px(8), 0), options[i], Font::Body, rowInk);
        if (rowState.clicked) picked = i;
    }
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
    ImGui::PushFont(ui.fonts[options.font]);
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
    return std::clamp((Mouse::now().at.x - track.xmin) / track.size().x, 0.0, 1.0);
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
        content(Rect::around(corner,
                             corner + Vec2{ImGui::GetContentRegionAvail().x, std::max(contentHeight, area.size().y)}));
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
    const double margin = ui.px(22);
    const Vec2 size{std::min(width, display.x - margin),
                    std::min(contentHeight + ui.px(40) + 2 * margin, display.y - margin)};
    const Vec2 corner{std::round((display.x - size.x) / 2), std::round((display.y - size.y) / 2)};
    ImGui::SetNextWindowPos(toImGui(corner));
    ImGui::SetNextWindowSize(toImGui(size));
    if (!ImGui::BeginPopupModal(id.c_str(), nullptr, ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove)) return;

    const Rect whole = Rect::around(corner, corner + size);
    const bool isTopmost = ImGui::IsWindowFocused(ImGuiFocusedFlags_ChildWindows | ImGuiFocusedFlags_NoPopupHierarchy);
    const bool clickedBeside = ImGui::IsMouseClicked(ImGuiMouseButton_Left) && !whole.contains(Mouse::now().at);
    if (isTopmost && (clickedBeside || ImGui::IsKeyPressed(compat::keyIndex(ImGuiKey_Escape)))) isOpen = false;

    Rect area = inset(whole, margin, margin);
    Rect heading = cutTop(area, ui.px(28));
    cutTop(area, ui.px(12));
    if (iconButton(ui, id + "/close", cutRight(heading, ui.px(28)), Icon::Cross, {}, Look::Quiet)) isOpen = false;
    ui.write(heading, title, Font::Large, ui.palette().text);
    scrolling("content", area, contentHeight,
              [&](Rect inner) { storage.SetFloat(heightId, static_cast<float>(content(inner))); });
    if (!isOpen) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
}

std::string clipboardText() {
    const char* text = ImGui::GetClipboardText();
    return text != nullptr ? text : "";
}

void copyToClipboard(const std::string& text) {
    ImGui::SetClipboardText(text.c_str());
}

bool keysAreTaken() {
    return ImGui::GetIO().WantTextInput || ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
}

}  // namespace pixelstep
