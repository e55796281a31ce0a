#pragma once

#include <optional>
#include <set>

#include "app/widgets/ui.hpp"
#include "study/readout.hpp"

namespace pixelstep {

double codeHeight(const Ui& ui, const Readout& readout, double width);

struct CodeEvents {
    std::optional<std::string> lineClicked;  ///< Its label.
    Rect currentLine;
};
/// The pseudocode, with the current line lit and a dot on each line in `breakpoints`.
CodeEvents drawCode(Ui& ui, Rect area, const Readout& readout, const std::set<std::string>& breakpoints);

/// 0 if the pseudocode has no rules.
double rulesHeight(const Ui& ui, const Readout& readout, double width);
void drawRules(Ui& ui, Rect area, const Readout& readout);

double variablesHeight(const Ui& ui, const std::vector<VariableView>& variables, double width);
/// A chip for each variable. One that has just changed is lit, and shows its old value too.
/// Rows of chips that do not fit are left out. Returns the places of the others.
std::vector<Rect> drawVariables(Ui& ui, const Rect& area, const std::vector<VariableView>& variables);

}  // namespace pixelstep
