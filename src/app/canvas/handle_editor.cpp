#include "app/canvas/handle_editor.hpp"

namespace pixelstep {
namespace {

std::optional<Handle> handleNear(Vec2 at, double reach, const Readout& readout) {
    std::optional<Handle> nearest;
    for (const LabelledHandle& labelled : readout.handles) {
        // On a tie the later one wins, so a radius of 0 or a second end can be pulled off the first point.
        if (length(labelled.handle.at - at) > reach) continue;
        reach = length(labelled.handle.at - at);
        nearest = labelled.handle;
    }
    return nearest;
}

bool isSame(const std::optional<Handle>& a, const Handle& b) {
    return a && a->parameter == b.parameter && a->index == b.index;
}

}  // namespace

std::optional<Input> HandleEditor::follow(Ui& ui, const Touch& state, const Viewport& view, const Readout& readout) {
    const Input& input = readout.trace->input;
    const Mouse mouse = Mouse::now();
    const Vec2 at = view.toPlane(mouse.at);
    const bool isFree = state.hovered && (!state.held || state.pressed);
    hovered_ = isFree ? handleNear(at, ui.px(11) / view.zoom.x, readout) : std::nullopt;
    newVertex_ = isFree && !hovered_ ? placeOnOutline(input, at, ui.px(5) / view.zoom.x) : std::nullopt;
    // A key may have changed the input under a drag.
    const auto stillExists = [&](const LabelledHandle& labelled) { return isSame(dragged_, labelled.handle); };
    if (!state.held || std::none_of(readout.handles.begin(), readout.handles.end(), stillExists)) dragged_.reset();
    if (hasMouse()) showHandCursor();

    if (state.rightClicked && hovered_ && canRemove(input, *hovered_)) return withVertexRemoved(input, *hovered_);
    if (state.pressed && hasMouse()) {
        dragged_ = hovered_ ? hovered_ : newVertex_;
        grip_ = dragged_->at - at;
        return hovered_ ? std::nullopt : std::optional(withVertexAdded(input, *dragged_));
    }
    if (!dragged_ || mouse.moved == Vec2{}) return std::nullopt;

    const bool isFine = mouse.shift || view.zoom.x > ui.px(120);
    Input moved = withHandleMoved(input, *dragged_, at + grip_, isFine ? 0.1 : 1);
    return moved == input ? std::nullopt : std::optional(std::move(moved));
}

void HandleEditor::paint(MarkPainter& painter, const Readout& readout) const {
    constexpr std::size_t mostHandles = 2000;
    Rect all;
    for (const LabelledHandle& labelled : readout.handles) all.include(labelled.handle.at);
    for (const auto& [handle, label] : readout.handles) {
        const bool isHot = isSame(dragged_, handle) || isSame(hovered_, handle);
        if (isHot || readout.handles.size() <= mostHandles)
            painter.handle(handle.at, label, handle.at - all.center(), isHot);
    }
    if (newVertex_ && !dragged_) painter.handle(newVertex_->at, "+", {1, 1}, true);
}

}  // namespace pixelstep
