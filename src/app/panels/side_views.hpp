#pragma once

#include <deque>

#include "app/canvas/canvas_shader.hpp"
#include "app/canvas/steering.hpp"
#include "study/readout.hpp"

namespace pixelstep {

/// Whether a figure asks for a place by the canvas, and so has none in the inspector.
bool standsByCanvas(const Figure& figure);

/// The figures that stand beside or under the canvas.
class SideViews {
public:
    /// Cuts their room off `area`. Returns the changed input, if a drag in one of them has changed it.
    std::optional<Input> draw(Ui& ui, Rect& area, const Readout& readout, bool showsThoseBeside);

private:
    struct Pane {
        FramebufferTexture texture;
        Steering steering;
    };

    std::optional<Input> drawPane(Ui& ui, Rect area, std::size_t index, const Readout& readout);

    std::deque<Pane> panes_;  ///< One for each figure of the scene.
};

}  // namespace pixelstep
