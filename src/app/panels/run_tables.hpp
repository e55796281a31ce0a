#pragma once

#include <optional>

#include "app/canvas/hover.hpp"
#include "app/widgets/data_table.hpp"
#include "study/readout.hpp"
#include "text/step_table.hpp"

namespace pixelstep {

/// One of the algorithm's own tables as it stands now. A row that has just left is still shown, struck out.
void drawAlgorithmTable(Ui& ui, const Rect& area, DataTable& table, const TableLayout& layout, const Moment& now,
                        const Readout& readout, HoverLink& hover);

/// The textbook table of the whole run, with the rows still to come dimmed. Returns the step of a clicked row.
std::optional<std::size_t> drawStepTable(Ui& ui, const Rect& area, DataTable& table, StepTable& steps, std::size_t step,
                                         HoverLink& hover);

/// The plotted value of each row so far. Returns the step of a clicked point.
std::optional<std::size_t> drawStepPlot(Ui& ui, const Rect& area, StepTable& steps, std::size_t step, HoverLink& hover);

void drawFigure(Ui& ui, const Rect& area, const Figure& figure, HoverLink& hover);

}  // namespace pixelstep
