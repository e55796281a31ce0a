#pragma once

#include <optional>

#include "app/widgets/controls.hpp"
#include "study/readout.hpp"
#include "view/mark_painter.hpp"

namespace pixelstep {

/// Edits an input on the canvas: drag a handle, click an edge to add a vertex, right-click a vertex to remove it.
class HandleEditor {
public:
    /// Returns the changed input, if the mouse has changed it. Throws an `InputError` if it cannot be accepted.
    std::optional<Input> follow(Ui& ui, const Touch& state, const Viewport& view, const Readout& readout);
    void paint(MarkPainter& painter, const Readout& readout) const;

    bool isDragging() const { return dragged_.has_value(); }
    /// Whether the mouse is on something that it edits.
    bool hasMouse() const { return dragged_ || hovered_ || newVertex_; }

private:
    std::optional<Handle> dragged_;
    std::optional<Handle> hovered_;
    std::optional<Handle> newVertex_;
    Vec2 grip_;  ///< From the mouse to the handle, so that it does not jump when grabbed off centre.
};

}  // namespace pixelstep
