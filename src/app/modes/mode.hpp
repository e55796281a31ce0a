#pragma once

#include "app/shell/keys.hpp"
#include "app/widgets/question.hpp"

namespace pixelstep {

/// One of the things the window can be used for. It fills all that lies below the top bar.
class Mode {
public:
    virtual ~Mode() = default;

    /// `mode.NAME` in the text is its tab.
    virtual const char* name() const = 0;
    virtual void draw(Ui& ui, Rect area, double secondsPassed) = 0;
    /// For keys that no text field, menu or dialog has taken.
    virtual void followKey(Ui& ui, KeyPress key) = 0;
    /// Whether it needs frames even when the user does nothing.
    virtual bool isAnimating() const = 0;
    /// Its own entries of the File menu.
    virtual std::vector<Action> fileActions(Ui& /*ui*/) { return {}; }
};

}  // namespace pixelstep
