#pragma once

#include "app/layout/docks.hpp"

namespace pixelstep {

/// Places the parts of every mode's screen. The canvas takes its share of the window first: the docks narrow for
/// it, and the strips get what is left in order of priority.
class Layout {
public:
    void draw(Ui& ui, const std::string& mode, Rect area, const Screen& screen);
    void reveal(const std::string& panel) { docks_.reveal(panel); }

private:
    Docks docks_;
};

/// A title with a toolbar. A title that is too long for its line gets one of its own.
Strip headingStrip(Ui& ui, const std::string& title, const Toolbar& tools, Color ink);

}  // namespace pixelstep
