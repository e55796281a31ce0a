#pragma once

#include <deque>

#include "app/canvas/steering.hpp"
#include "study/readout.hpp"

namespace pixelstep {

/// Whether a figure asks for a place by the canvas, and so has none in the inspector.
bool standsByCanvas(const Figure& figure);

/// The figures that stand beside or under the canvas. The canvas keeps most of the room: in an upright area they
/// all go under it, and in a small one they yield. One that is a picture can be swapped with the canvas.
class SideViews {
public:
    /// Leaves in `area` the room for the canvas. Returns the changed input, if a drag in a view has changed it.
    std::optional<Input> draw(Ui& ui, Rect& area, const Readout& readout, bool showsThoseBeside);

private:
    /// Returns whether the swap was asked for.
    static bool drawHeading(Ui& ui, Rect area, std::size_t index, const std::string& title, bool canSwap);
    std::optional<Input> drawPane(Ui& ui, const Rect& area, std::size_t index, const Readout& readout);

    std::deque<Steering> panes_;  ///< One for each figure of the scene.
    std::string swapped_;         ///< The job whose figure has the canvas's place; empty if none has.
    std::size_t swappedIndex_ = 0;
    Vec2 figureSize_{1, 1};  ///< Of what the canvas shows. It waits for the end of a drag, and so does the layout.
};

}  // namespace pixelstep
