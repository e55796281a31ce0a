#pragma once

#include <optional>
#include <string>
#include <vector>

#include "app/widgets/ui.hpp"
#include "study/compare/measures.hpp"

namespace pixelstep {

/// The table of measures with their bars, and the sweep of one of them. Both are measured when first shown.
class MeasurePanel {
public:
    std::string chosenKey = "operations";
    SweepAxis axis = SweepAxis::Size;

    static double tableHeight(const Ui& ui, const Comparison& comparison);
    /// Returns whether a heading was clicked, which makes its measure the chosen one.
    bool drawTable(Ui& ui, Rect area, const Comparison& comparison);
    void drawSweep(Ui& ui, Rect area, const Comparison& comparison);

private:
    void follow(const Comparison& comparison);
    void drawSweepControls(Ui& ui, Rect area, const Comparison& comparison);

    std::vector<Input> measured_;
    std::vector<Measure> measures_;
    std::optional<std::vector<SweepPoint>> sweep_;
};

/// The disc with a side's letter, in its colour, that stands before its name.
void drawSideBadge(Ui& ui, const Rect& area, std::size_t side);

}  // namespace pixelstep
