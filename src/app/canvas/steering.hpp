#pragma once

#include <optional>

#include "app/widgets/controls.hpp"
#include "core/base/features.hpp"
#include "core/showing/steering.hpp"
#include "view/mark_painter.hpp"

namespace pixelstep {

/// Edits an input by dragging in a view of space: a grip follows the mouse, and a drag anywhere else orbits.
class Steering {
public:
    /// `features` are those of the scene or figure in view. Returns the changed input, if the mouse has changed it.
    std::optional<Input> follow(Ui& ui, const Touch& state, const Viewport& view, const Features& features,
                                const Input& input);
    void paint(MarkPainter& painter, const Features& features) const;

    bool isDragging() const { return held_.has_value() || startAngles_.has_value(); }

private:
    std::optional<std::size_t> hot_;
    std::optional<Grips::Grip> held_;
    std::optional<Vec2> startAngles_;  ///< Yaw and pitch.
    Vec2 pressedAt_;
    bool hasMoved_ = false;
};

}  // namespace pixelstep
