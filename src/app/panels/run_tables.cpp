#include "app/panels/run_tables.hpp"

#include "app/widgets/controls.hpp"
#include "text/program_values.hpp"
#include "text/value_format.hpp"
#include "view/mark_painter.hpp"

namespace pixelstep {
namespace {

/// Cells past the columns serve only the marks.
std::vector<std::string> wordsOf(Row row, const TableLayout& layout, const Readout& readout) {
    row.resize(std::min(row.size(), layout.columns.size()));
    std::vector<std::string> cells;
    for (const Value& value : row) cells.push_back(formatValueIn(*readout.trace, value, readout.texts));
    return cells;
}

std::optional<Role> highlightOf(const Scene& scene, const RowRef& row) {
    for (const Scene::Highlight& highlight : scene.highlights) {
        if (highlight.row == row) return highlight.role;
    }
    return std::nullopt;
}

/// The row that a step completes or is working towards.
std::size_t rowOfStep(const StepTable& steps, std::size_t step) {
    return step == 0 ? 0 : steps.rowsThrough(step - 1);
}

}  // namespace

std::optional<std::size_t> focusOf(const std::string& table, const Moment& now, const Scene& scene) {
    for (const Scene::Highlight& highlight : scene.highlights) {
        if (highlight.row.table == table) return highlight.row.index;
    }
    return now.lastEditedRow(table);
}

Color washOf(const Ui& ui, const RowRef& row, const Moment& now, const Scene& scene, const HoverLink& hover) {
    const Palette& palette = ui.palette();
    if (hover.lit.row == row) return palette.accentWash;
    if (const auto role = highlightOf(scene, row))
        return *role == Role::Chosen ? palette.currentWash : palette[*role].withAlpha(50);
    return now.isFresh(row.table, row.index) ? palette.currentWash : transparent;
}

TableSource wordedTable(const TableLayout& layout, const Moment& now, const Texts& texts) {
    TableSource table{{}, now.rowCount(layout.name), {}};
    std::vector<std::size_t> shown;
    for (std::size_t i = 0; i < layout.columns.size(); ++i) {
        std::string heading = texts.orElse("column." + layout.columns[i], layout.columns[i]);
        if (heading.empty()) continue;
        table.columns.push_back(std::move(heading));
        shown.push_back(i);
    }
    table.row = [&layout, &now, &texts, shown](std::size_t index) {
        const Row row = now.row(layout.name, index);
        std::vector<std::string> cells;
        for (const std::size_t i : shown)
            cells.push_back(i < row.size() ? formatValueIn(now.trace(), row[i], texts) : "");
        return cells;
    };
    return table;
}

std::size_t rowsOnShow(const Ui& ui, const StepTable& steps, std::size_t step) {
    return ui.hidesFuture || ui.hidesComingRows ? steps.rowsThrough(step) : steps.size();
}

void drawAlgorithmTable(Ui& ui, const Rect& area, DataTable& table, const TableLayout& layout, const Moment& now,
                        const Readout& readout, HoverLink& hover) {
    const Palette& palette = ui.palette();
    const std::string& name = layout.name;
    // Of many rows erased at once, none is worth keeping in sight.
    const std::vector<Moment::ErasedRow> erased = now.erasedRows(name);
    const std::size_t ghost = erased.size() == 1 ? erased.front().index : SIZE_MAX;
    const auto rowAt = [&](std::size_t line) { return line > ghost ? line - 1 : line; };

    DataTable::Content content;
    for (const std::string& column : layout.columns)
        content.columns.push_back(readout.texts.orElse("column." + column, column));
    content.rowCount = now.rowCount(name) + (erased.size() == 1 ? 1 : 0);
    content.focus = hover.lit.row && hover.lit.row->table == name && !area.contains(Mouse::now().at)
                        ? hover.lit.row->index
                        : focusOf(name, now, readout.scene);
    content.line = [&](std::size_t line) -> DataTable::Line {
        if (line == ghost) return {wordsOf(erased.front().cells, layout, readout), palette.rejected, transparent, true};
        const RowRef row{name, rowAt(line)};
        return {wordsOf(now.row(name, row.index), layout, readout), palette.text,
                washOf(ui, row, now, readout.scene, hover)};
    };

    const DataTable::Events events = table.draw(ui, name, area, content);
    if (events.hovered && *events.hovered != ghost) hover.next.row = RowRef{name, rowAt(*events.hovered)};
    if (content.rowCount == 0) {
        Rect below = area;
        cutTop(below, DataTable::heightFor(ui, 0));
        ui.write(cutTop(below, DataTable::heightFor(ui, 0)), ui.texts["panel.empty"], Font::Small, palette.faint,
                 Align::Center);
    }
}

std::optional<std::size_t> drawStepTable(Ui& ui, const Rect& area, DataTable& table, StepTable& steps, std::size_t step,
                                         HoverLink& hover) {
    const Palette& palette = ui.palette();
    DataTable::Content content{steps.columns(), rowsOnShow(ui, steps, step), {}, rowOfStep(steps, step)};
    content.line = [&](std::size_t row) -> DataTable::Line {
        const std::size_t rowStep = steps.stepOf(row);
        const Color wash = rowStep == step ? palette.currentWash : transparent;
        return {steps[row].cells, rowStep <= step ? palette.text : palette.faint,
                hover.lit.step == rowStep ? palette.accentWash : wash};
    };
    const DataTable::Events events = table.draw(ui, "steps", area, content);
    if (events.hovered) hover.next.step = steps.stepOf(*events.hovered);
    return events.clicked ? std::optional(steps.stepOf(*events.clicked)) : std::nullopt;
}

std::optional<std::size_t> drawStepPlot(Ui& ui, const Rect& area, StepTable& steps, std::size_t step,
                                        HoverLink& hover) {
    const Series series{steps.size(), steps.rowsThrough(step), [&](std::size_t row) { return steps[row].plotted; },
                        [&](std::size_t row) { return steps.stepOf(row); }};
    return drawPlot(ui, area, series, step, hover);
}

std::optional<std::size_t> drawPlot(Ui& ui, const Rect& area, const Series& series, std::size_t step,
                                    HoverLink& hover) {
    // A long run is shown a page at a time, so that the axes hold still while the curve grows.
    constexpr std::size_t page = 48;
    const Palette& palette = ui.palette();
    const std::size_t done = series.done;
    const std::size_t lastPage = series.size - std::min(series.size, page);
    const std::size_t first = done == 0 ? 0 : std::min((done - 1) / page * page, lastPage);
    const std::size_t end = std::min(series.size, first + page);

    Rect extent{static_cast<double>(first) - 0.5, 0, static_cast<double>(std::max(end, first + 1)) - 0.5, 0};
    std::vector<Vec2> points;
    for (std::size_t row = first; row < end; ++row) {
        const std::optional<double> value = series.value(row);
        if (!value) continue;
        extent.include(Vec2{static_cast<double>(row), *value});
        if (row < done) points.push_back({static_cast<double>(row), *value});
    }
    if (extent.size().y == 0) extent.ymax = 1;

    Viewport view;
    view.screen = inset(area, 0, ui.px(8));
    double labelWidth = 0;
    for (const double value : {extent.ymin, extent.ymax})
        labelWidth = std::max(labelWidth, ui.widthOf(formatNumber(value), Font::Small));
    const Rect labels = cutLeft(view.screen, labelWidth + ui.px(8));
    view.stretch(extent);
    const double zero = view.toScreen(Vec2{}).y;
    for (const double value : {extent.ymin, extent.ymax, 0.0}) {
        const double y = std::round(view.toScreen(Vec2{0, value}).y);
        if (value != 0 && std::abs(y - zero) < ui.px(12)) continue;
        ui.box({view.screen.xmin, y, view.screen.xmax, y + 1}, value == 0 ? palette.faint : palette.rule, 0);
        ui.write(Rect{labels.xmin, y, labels.xmin + labelWidth, y}, formatNumber(value), Font::Small, palette.muted,
                 Align::Right);
    }

    const Touch state = touch(ui, "plot", area);
    std::optional<std::size_t> pointedStep;
    std::vector<Vec2> curve;
    for (const Vec2 point : points) curve.push_back(view.toScreen(point));
    ui.stroke(curve, palette.accent, 1.8 * ui.scale);
    for (std::size_t i = 0; i < points.size(); ++i) {
        const std::size_t rowStep = series.step(static_cast<std::size_t>(points[i].x));
        if (state.hovered && std::abs(Mouse::now().at.x - curve[i].x) <= view.zoom.x / 2) pointedStep = rowStep;
        const bool standsOut = rowStep == step || hover.lit.step == rowStep;
        ui.disc(curve[i], (standsOut ? 5.5 : 2.8) * ui.scale, rowStep == step ? palette.current : palette.accent);
    }
    if (pointedStep) hover.next.step = pointedStep;
    return state.clicked ? pointedStep : std::nullopt;
}

void drawFigure(Ui& ui, const Rect& area, const Figure& figure, HoverLink& hover) {
    Viewport view;
    view.screen = area;
    view.stretch(figure.extent);
    if (figure.keepsAspect) view.zoom.x = view.zoom.y = std::min(view.zoom.x, view.zoom.y);
    const Clip clip(area);
    MarkPainter painter({ui, view, ui.palette(), ui.scale});
    painter.paint(figure.marks, hover.lit.row);
    painter.finish();
    if (area.contains(Mouse::now().at)) hover.next.row = rowUnder(Mouse::now().at, figure.marks, view, ui.px(7));
}

}  // namespace pixelstep
