#include "app/panels/key_strip.hpp"

#include "app/shell/imgui_compat.hpp"
#include "app/shell/popups.hpp"
#include "app/widgets/controls.hpp"
#include "app/widgets/imgui_bridge.hpp"
#include "study/key_wording.hpp"
#include "view/key_painter.hpp"

namespace pixelstep {
namespace {

void drawWhole(Ui& ui, const Key& key) {
    const double width = std::min(ui.px(340), 0.9 * fromImGui(ImGui::GetIO().DisplaySize).x);
    const KeyLayout layout(key, ui, ui.scale, width);
    const Vec2 corner = fromImGui(ImGui::GetCursorScreenPos());
    layout.paint(ui, ui.palette(), corner);
    ui.landmarks["key/whole"] = Rect::around(corner, corner + Vec2{width, layout.height()});
    ImGui::Dummy(toImGui({width, layout.height()}));
}

/// A finger cannot hover, so a tap keeps it open.
void offerWhole(Ui& ui, const Key& key, const Touch& state) {
    constexpr const char* popup = "whole-key";
    if (state.clicked) ImGui::OpenPopup(popup);
    ImGui::PushStyleColor(ImGuiCol_PopupBg, ui.palette().paper.bits);
    if (ImGui::BeginPopup(popup)) {
        drawWhole(ui, key);
        if (ImGui::IsKeyPressed(compat::keyIndex(ImGuiKey_Escape))) ImGui::CloseCurrentPopup();
        ImGui::EndPopup();
    } else if (state.hovered && !isDialogOpen()) {
        ImGui::BeginTooltip();
        drawWhole(ui, key);
        ImGui::EndTooltip();
    }
    ImGui::PopStyleColor();
}

}  // namespace

void KeyStrip::clear() {
    sources_.resize(added_);
    added_ = 0;
    key_ = present_ = {};
}

void KeyStrip::add(const Readout& readout, const Marks& overlay, bool withSideViews) {
    if (added_ == sources_.size()) sources_.emplace_back();
    Source& source = sources_[added_++];
    const Algorithm* algorithm = &readout.trace->input.algorithm();
    const bool isAlike = source.algorithm == algorithm && source.language == readout.texts.language() &&
                         source.withSideViews == withSideViews;
    const bool isSameRun = isAlike && source.trace.lock() == readout.trace;

    // A drag makes a new run every frame. The old key serves until it ends, and the canvas keeps its size.
    if (!isSameRun && (!isAlike || !Mouse::isDown())) {
        source = {readout.trace,
                  algorithm,
                  readout.texts.language(),
                  withSideViews,
                  readout.step,
                  keyOf(readout, withSideViews),
                  {},
                  {},
                  presentKeyOf(readout, withSideViews)};
    } else if (isSameRun && source.step != readout.step) {
        source.own.add(keyOf(readout, withSideViews));
        source.present = presentKeyOf(readout, withSideViews);
    }

    // Entries that came and went with the steps stay. If the overlay changes by itself, the user has changed it.
    Key latest = keyOf(overlay, readout.texts);
    if (source.step == readout.step && latest != source.latestOverlay) source.overlay = {};
    source.overlay.add(latest);
    source.latestOverlay = std::move(latest);
    source.step = readout.step;

    key_.add(source.own);
    key_.add(source.overlay);
    // What sets the canvases apart comes first.
    Key present = source.latestOverlay;
    present.add(present_);
    present.add(source.present);
    present_ = std::move(present);
}

double KeyStrip::height(const Ui& ui, double width) const {
    return KeyLayout(key_, ui, ui.scale, width).height();
}

void KeyStrip::draw(Ui& ui, const Rect& area) const {
    const bool showsAll = !ui.isPresenting && height(ui, area.size().x) <= area.size().y;
    const Key& key = showsAll ? key_ : present_;
    const KeyLayout layout(key, ui, ui.scale, area.size().x);
    const std::size_t count = key.entries().size();
    const double lines = std::floor((area.size().y + 0.5) / layout.lineHeight());
    if (count == 0 || lines < 1) return;
    ui.landmarks["key"] = area;
    if (layout.countWithin(area.size().y) == count) return layout.paint(ui, ui.palette(), area.low());

    const double moreWidth = ui.widthOf(ui.texts("key-strip.more", {std::to_string(count)}), Font::Small) + ui.px(14);
    const std::size_t shown = layout.countWithin(area.size().y, moreWidth + ui.px(4));
    layout.paint(ui, ui.palette(), area.low(), shown);

    Rect rest = area;
    Rect lastLine = cutTop(rest, lines * layout.lineHeight());
    lastLine = cutBottom(lastLine, layout.lineHeight());
    const Rect more = cutRight(lastLine, moreWidth);
    const Touch state = touch(ui, "key/more", more);
    ui.box(inset(more, 0, 1), state.hovered ? ui.palette().controlHover : ui.palette().control, ui.px(6));
    ui.write(more, ui.texts("key-strip.more", {std::to_string(count - shown)}), Font::Small, ui.palette().text,
             Align::Center);
    offerWhole(ui, key_, state);
}

}  // namespace pixelstep
