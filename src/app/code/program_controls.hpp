#pragma once

#include "app/canvas/canvas.hpp"
#include "app/layout/screen.hpp"
#include "study/code/workbench.hpp"

namespace pixelstep {

/// Lets the user work a program that waits for the mouse or the keyboard: while it is on, clicks on the canvas and
/// keys pressed over it become the program's events.
class ProgramControls {
public:
    /// It starts switched on for a program that is plainly worked by the mouse.
    void begin(const Workbench& bench);
    bool isOn(const Workbench& bench) const { return isOn_ && bench.trace().takesEvents && bench.own.job.empty(); }

    void addTo(Ui& ui, Screen& screen, Workbench& bench);
    /// Call it after drawing the canvas.
    void follow(const Canvas::Events& events, const Rect& canvas, Workbench& bench);
    /// Says whether the key is for the program.
    bool takeKey(KeyPress key, Workbench& bench) const;

private:
    Toolbar tools(const Ui& ui, Workbench& bench);

    bool isOn_ = false;
    bool isOverCanvas_ = false;
};

}  // namespace pixelstep
