#pragma once

#include "app/widgets/ui.hpp"
#include "study/code/workbench.hpp"

namespace pixelstep {

/// What the program has printed so far, and a field for the answer that it is waiting for.
class OutputPane {
public:
    /// It is 0 for a program that neither prints nor reads.
    double height(const Ui& ui, const Workbench& bench, Vec2 room) const;
    void draw(Ui& ui, Rect area, Workbench& bench);
    void focus() { wantsFocus_ = true; }

private:
    void drawField(Ui& ui, const Rect& area, Workbench& bench);

    std::string draft_;
    bool wantsFocus_ = false;
    std::size_t shownLength_ = 0;
    int framesToFollow_ = 0;
};

}  // namespace pixelstep
