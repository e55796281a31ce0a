#pragma once

#include "app/modes/host.hpp"
#include "app/panels/input_form.hpp"
#include "study/code/loaded_code.hpp"
#include "study/code/workbench.hpp"

namespace pixelstep {

/// Chooses between running a program as written and as a job, says how a job was bound, and lets the user correct it.
class JobControls {
public:
    /// The menu of the ways to run it.
    Tool chooser(const Ui& ui, Workbench& bench);
    void addStrip(Ui& ui, Screen& screen, Workbench& bench, Host& host);
    void drawDialog(Ui& ui, Workbench& bench);

private:
    std::vector<Action> choices(const Texts& texts, Workbench& bench);
    double drawWires(Ui& ui, Rect area, Workbench& bench, const code::Binding& binding);

    std::optional<std::string> searchedText_;  ///< Finding the bindings takes trial runs, so they are kept.
    std::vector<code::Binding> found_;
    InputForm form_;
    bool showsDialog_ = false;
};

}  // namespace pixelstep
