#pragma once

#include "app/widgets/ui.hpp"

namespace pixelstep {

/// Shows `ui.notice` for as long as its cause lasts. Each new action takes it down, and puts it up again if it
/// fails too; in a drag, each move is such an action. Good news also goes by itself after a while.
class NoticeBoard {
public:
    /// Call it before the frame's input is followed. `hasActed` is for a key or a dropped file.
    void beginFrame(Ui& ui, bool hasActed);
    /// At the top of an area.
    void draw(Ui& ui, const Rect& area, double secondsPassed);
    /// How long until it goes by itself, if it will.
    static std::optional<double> secondsLeft(const Ui& ui);

private:
    bool comesFromDrag_ = false;
};

}  // namespace pixelstep
