#pragma once

#include <optional>
#include <string>
#include <vector>

#include "app/widgets/ui.hpp"
#include "io/table_writer.hpp"
#include "study/compare/measures.hpp"

namespace pixelstep {

/// The table of measures with their bars, and the sweep of one of them. Both are measured when first shown.
class MeasurePanel {
public:
    std::string chosenKey = "operations";
    SweepAxis axis = SweepAxis::Size;

    double tableHeight(const Ui& ui, const Comparison& comparison);
    /// Returns whether a heading was clicked, which makes its measure the chosen one.
    bool drawTable(Ui& ui, const Rect& area, const Comparison& comparison);
    void drawSweep(Ui& ui, Rect area, const Comparison& comparison);
    /// The two in words, as they were last drawn.
    TableSource table(const Texts& texts, const Comparison& comparison) const;
    TableSource sweepTable(const Texts& texts) const;

private:
    struct Column {
        const Measure* measure;
        std::string label;
        double width;
    };

    bool isChosenByPage(const Ui& ui) const;
    /// Those that a lesson's page names, or else all. If they cannot all fit, a button turns to the others.
    std::vector<Column> columns(Ui& ui, Rect& area, const Comparison& comparison);
    bool drawColumns(Ui& ui, Rect area, const Comparison& comparison);
    void follow(const Comparison& comparison);
    void drawSweepControls(Ui& ui, Rect area, const Comparison& comparison);

    std::vector<Input> measured_;
    std::vector<Measure> measures_;
    std::optional<std::vector<SweepPoint>> sweep_;
    std::size_t columnsSkipped_ = 0;
};

/// The disc with a side's letter, in its colour, that stands before its name.
void drawSideBadge(Ui& ui, const Rect& area, std::size_t side);

}  // namespace pixelstep
