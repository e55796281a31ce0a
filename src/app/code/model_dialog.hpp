#pragma once

#include "app/code/source_view.hpp"
#include "study/code/own_code.hpp"
#include "study/readout.hpp"

namespace pixelstep {

/// An algorithm's plain C++ and Python programs, beside its pseudocode.
class ModelDialog {
public:
    /// Cuts a button for each program off the right of the pseudocode's title, if the algorithm has any.
    void drawButtons(Ui& ui, Rect& title, const Algorithm& algorithm);
    /// Returns the program of which the user wants to edit a copy.
    std::optional<OwnCode> draw(Ui& ui, const Readout& readout);

private:
    void choose(std::size_t index);
    double drawProgram(Ui& ui, Rect area, std::optional<OwnCode>& copy);

    const Algorithm* algorithm_ = nullptr;
    std::vector<OwnCode> models_;
    std::size_t chosen_ = 0;
    TextBuffer text_;
    SourceView view_;
    bool isOpen_ = false;
};

}  // namespace pixelstep
