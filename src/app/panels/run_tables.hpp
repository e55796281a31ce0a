#pragma once

#include <optional>

#include "app/canvas/hover.hpp"
#include "app/widgets/data_table.hpp"
#include "io/table_writer.hpp"
#include "study/readout.hpp"
#include "text/step_table.hpp"

namespace pixelstep {

/// The row of a table that the present step is about.
std::optional<std::size_t> focusOf(const std::string& table, const Moment& now, const Scene& scene);
/// The tint of a row that is hovered, picked out or just written; otherwise transparent.
Color washOf(const Ui& ui, const RowRef& row, const Moment& now, const Scene& scene, const HoverLink& hover);
/// A table in words, without its hidden columns. It refers to all three arguments.
TableSource wordedTable(const TableLayout& layout, const Moment& now, const Texts& texts);
/// How many rows of the step table may be seen at a step.
std::size_t rowsOnShow(const Ui& ui, const StepTable& steps, std::size_t step);

/// One of the algorithm's own tables as it stands now. A row that has just left is still shown, struck out.
void drawAlgorithmTable(Ui& ui, const Rect& area, DataTable& table, const TableLayout& layout, const Moment& now,
                        const Readout& readout, HoverLink& hover);

/// The textbook table of the whole run, with the rows still to come dimmed or hidden. Returns the step of a clicked
/// row.
std::optional<std::size_t> drawStepTable(Ui& ui, const Rect& area, DataTable& table, StepTable& steps, std::size_t step,
                                         HoverLink& hover);

/// Values in the order in which a run comes to them.
struct Series {
    std::size_t size;
    std::size_t done;  ///< How many of them it has come to.
    std::function<std::optional<double>(std::size_t)> value;
    std::function<std::size_t(std::size_t)> step;
};
/// Returns the step of a clicked point.
std::optional<std::size_t> drawPlot(Ui& ui, const Rect& area, const Series& series, std::size_t step, HoverLink& hover);
/// The same for the plotted value of each row.
std::optional<std::size_t> drawStepPlot(Ui& ui, const Rect& area, StepTable& steps, std::size_t step, HoverLink& hover);

void drawFigure(Ui& ui, const Rect& area, const Figure& figure, HoverLink& hover);

}  // namespace pixelstep
