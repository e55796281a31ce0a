#include "app/canvas/brush_editor.hpp"

namespace pixelstep {
namespace {

/// The pixels under a move of the mouse, which may have crossed several in one frame.
std::vector<Point> strokeOf(Vec2 from, Vec2 to, const Viewport& view) {
    std::vector<Point> stroke{view.pixelAt(from)};
    const std::int64_t samples = 1 + floorToInt(std::min(length(to - from) * std::max(1.0, 1 / view.zoom.x), 2e4));
    for (std::int64_t i = 1; i <= samples; ++i) {
        const Point pixel = view.pixelAt(Segment{from, to}.at(static_cast<double>(i) / static_cast<double>(samples)));
        if (pixel != stroke.back()) stroke.push_back(pixel);
    }
    return stroke;
}

}  // namespace

void BrushEditor::followBar(Ui& ui, const Viewport& view, const Readout& readout) {
    buttons_.clear();
    const Brush* brush = readout.scene.features.find<Brush>();
    if (!ui.shows("input")) brush = nullptr;
    if (brush == nullptr || chosen_ > brush->tools.size()) chosen_ = 0;
    if (brush == nullptr) return;

    Rect room = view.screen.grown(-ui.px(5));
    Rect bar = cutTop(room, ui.px(26));
    for (std::size_t i = 0; i <= brush->tools.size(); ++i) {
        const std::string name = i == 0 ? "none" : brush->tools[i - 1].name;
        const std::string& label = readout.texts["brush." + name];
        const double width = ui.widthOf(label, Font::Small) + ui.px(18);
        if (width > bar.size().x) bar = inset(cutTop(room, ui.px(30)), 0, ui.px(2));
        const Rect area = cutLeft(bar, width);
        cutLeft(bar, ui.px(4));
        const Touch state = touch(ui, "brush/" + name, area);
        if (state.clicked) chosen_ = i;
        buttons_.push_back({area, label, state.hovered});
    }
}

std::optional<Input> BrushEditor::follow(const Touch& state, const Viewport& view, const Readout& readout) {
    if (state.hovered) showHandCursor();
    const Mouse mouse = Mouse::now();
    if (!state.pressed && (!state.held || mouse.moved == Vec2{})) return std::nullopt;

    const Input& input = readout.trace->input;
    const Brush::Tool& tool = readout.scene.features.find<Brush>()->tools[chosen_ - 1];
    Input edited = tool.apply(input, strokeOf(state.pressed ? mouse.at : mouse.at - mouse.moved, mouse.at, view));
    return edited == input ? std::nullopt : std::optional(std::move(edited));
}

void BrushEditor::paintBar(Ui& ui) const {
    const Palette& palette = ui.palette();
    for (std::size_t i = 0; i < buttons_.size(); ++i) {
        const auto& [area, label, isHovered] = buttons_[i];
        ui.box(area, i == chosen_ ? palette.accent : (isHovered ? palette.controlHover : palette.control), ui.px(6));
        ui.write(area, label, Font::Small, i == chosen_ ? palette.onAccent : palette.text, Align::Center);
    }
}

}  // namespace pixelstep
