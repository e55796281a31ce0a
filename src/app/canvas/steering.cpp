#include "app/canvas/steering.hpp"

#include "core/describing/algorithm.hpp"

namespace pixelstep {
namespace {

std::optional<std::size_t> gripNear(Vec2 at, double reach, const Viewport& view, const Grips* grips) {
    std::optional<std::size_t> nearest;
    for (std::size_t i = 0; grips != nullptr && i < grips->all.size(); ++i) {
        const double distance = length(view.toScreen(grips->all[i].at) - at);
        if (distance > reach) continue;
        reach = distance;
        nearest = i;
    }
    return nearest;
}

}  // namespace

std::optional<Input> Steering::follow(Ui& ui, const Touch& state, const Viewport& view, const Features& features,
                                      const Input& input) {
    const Mouse mouse = Mouse::now();
    const Grips* grips = features.find<Grips>();
    const bool orbits = input.algorithm().features.find<Orbit>() != nullptr;
    // A key may have changed the algorithm under a drag.
    if (!state.held || grips == nullptr) held_.reset();
    if (!state.held || !orbits) startAngles_.reset();
    if (!isDragging()) hot_ = state.hovered ? gripNear(mouse.at, ui.px(11), view, grips) : std::nullopt;
    if (hot_) showHandCursor();

    if (state.pressed) {
        pressedAt_ = mouse.at;
        hasMoved_ = false;
        if (hot_ && grips != nullptr) {
            held_ = grips->all[*hot_];
        } else if (orbits && !mouse.shift) {
            startAngles_ = {input.number("yaw"), input.number("pitch")};
        }
    }
    // The tremble of a click is no drag.
    const Vec2 dragged = mouse.at - pressedAt_;
    hasMoved_ = hasMoved_ || length(dragged) > ui.px(6);
    if (!isDragging() || !hasMoved_ || mouse.moved == Vec2{}) return std::nullopt;

    Input changed = input;
    if (held_) {
        held_->move(changed, view.toPlane(view.toScreen(held_->at) + dragged));
    } else {
        const Vec2 degrees = 0.5 / ui.scale * dragged;
        changed.edit("yaw").numbers[0] = std::remainder(std::round(startAngles_->x - degrees.x), 360) + 0.0;
        changed.edit("pitch").numbers[0] = std::clamp(std::round(startAngles_->y + degrees.y), -90.0, 90.0) + 0.0;
    }
    return changed;
}

void Steering::paint(MarkPainter& painter, const Features& features) const {
    const Grips* grips = features.find<Grips>();
    for (std::size_t i = 0; grips != nullptr && i < grips->all.size(); ++i) {
        painter.handle(grips->all[i].at, "", {}, hot_ == i);
    }
}

}  // namespace pixelstep
