#pragma once

#include <optional>

#include "app/widgets/controls.hpp"
#include "core/showing/brush.hpp"
#include "study/readout.hpp"
#include "view/viewport.hpp"

namespace pixelstep {

/// The tools of a scene's `Brush`, as a bar in the corner of the canvas. With none chosen, a drag pans as usual.
class BrushEditor {
public:
    /// Call it before the canvas takes the mouse.
    void followBar(Ui& ui, const Viewport& view, const Readout& readout);
    /// Returns the changed input, if the tool has changed it. Throws an `InputError` if it cannot be accepted.
    std::optional<Input> follow(const Touch& state, const Viewport& view, const Readout& readout);
    void paintBar(Ui& ui) const;

    bool isActive() const { return chosen_ > 0; }

private:
    struct Button {
        Rect area;
        std::string label;
        bool isHovered;
    };

    std::vector<Button> buttons_;
    std::size_t chosen_ = 0;  ///< The first button is for no tool.
};

}  // namespace pixelstep
