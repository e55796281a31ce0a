#include "app/panels/measure_panel.hpp"

#include "app/widgets/controls.hpp"
#include "core/base/error.hpp"
#include "core/base/progress.hpp"
#include "study/compare/sides.hpp"
#include "text/value_format.hpp"
#include "view/mark_painter.hpp"

namespace pixelstep {
namespace {

constexpr double headingHeight = 18;
constexpr double measureRowHeight = 22;

std::string letterOf(std::size_t side) {
    return {static_cast<char>('A' + side)};
}

void drawColumn(Ui& ui, Rect column, const Measure& measure) {
    double most = 0;
    for (const auto& value : measure.values) most = std::max(most, value.value_or(0));
    for (std::size_t side = 0; side < measure.values.size(); ++side) {
        Rect cell = inset(cutTop(column, ui.px(measureRowHeight)), ui.px(3), ui.px(1));
        if (measure.values[side].value_or(0) > 0) {
            Rect bar = cell;
            const double share = *measure.values[side] / most;
            ui.box(cutRight(bar, std::round(share * cell.size().x)), ui.palette()[seriesRole(side)].withAlpha(56),
                   ui.px(3));
        }
        cutRight(cell, ui.px(3));
        ui.write(cell, measure.text(side), Font::Mono, ui.palette().text, Align::Right);
    }
}

/// A line over each column of a group, and its name over the first.
void drawGroup(Ui& ui, const Rect& area, const std::string& group, const std::string& groupBefore) {
    if (group.empty()) return;
    const double indent = group != groupBefore ? ui.px(4) : 0;
    if (group != groupBefore) ui.write(area.low() + Vec2{indent, 0}, group, Font::Small, ui.palette().muted);
    ui.box({area.xmin + indent, area.ymax - 2, area.xmax, area.ymax - 1}, ui.palette().faint, 0);
}

Marks sweepMarks(const std::vector<SweepPoint>& points, const std::string& key, Rect& extent) {
    std::vector<std::vector<Vec2>> curves(points.front().measures.front().values.size());
    extent = {points.front().at, 0, points.back().at, 0};
    for (const SweepPoint& point : points) {
        for (const Measure& measure : point.measures) {
            for (std::size_t side = 0; side < curves.size() && measure.key == key; ++side) {
                if (!measure.values[side]) continue;
                curves[side].push_back({point.at, *measure.values[side]});
                extent.include(curves[side].back());
            }
        }
    }
    if (extent.size().y == 0) extent.ymax = 1;
    if (extent.size().x == 0) extent.xmax += 1;

    Marks marks;
    for (const double y : {extent.ymin, extent.center().y, extent.ymax})
        marks.segment({extent.xmin, y}, {extent.xmax, y}, Role::Guide);
    for (std::size_t side = 0; side < curves.size(); ++side) {
        if (curves[side].empty()) continue;
        marks.path(curves[side], seriesRole(side)).dashed(side % 2 == 1);
        marks.dot(curves[side].back(), seriesRole(side)).label(letterOf(side));
    }
    return marks;
}

}  // namespace

void drawSideBadge(Ui& ui, const Rect& area, std::size_t side) {
    ui.disc(area.center(), ui.px(10), ui.palette()[seriesRole(side)]);
    ui.write(area, letterOf(side), Font::Small, ui.palette().paper, Align::Center);
}

void MeasurePanel::follow(const Comparison& comparison) {
    if (measured_ == comparison.inputs()) return;
    measured_ = comparison.inputs();
    measures_ = measure(comparison);
    std::erase_if(measures_, [](const Measure& each) { return each.isIdle(); });
    sweep_.reset();
}

bool MeasurePanel::isChosenByPage(const Ui& ui) const {
    return std::any_of(measures_.begin(), measures_.end(),
                       [&](const Measure& each) { return ui.featured.contains(each.key); });
}

double MeasurePanel::tableHeight(const Ui& ui, const Comparison& comparison) {
    follow(comparison);
    // A few columns have room for their full names, and need no line for their groups.
    return ui.px(headingHeight) * (isChosenByPage(ui) ? 1 : 2) +
           ui.px(measureRowHeight) * static_cast<double>(comparison.sides().size());
}

bool MeasurePanel::drawTable(Ui& ui, const Rect& area, const Comparison& comparison) {
    follow(comparison);
    bool clicked = false;
    ui.landmarks["section/measures"] = area;
    scrolling("measures", area, tableHeight(ui, comparison),
              [&](const Rect& inner) { clicked = drawColumns(ui, inner, comparison); });
    return clicked;
}

std::vector<MeasurePanel::Column> MeasurePanel::columns(Ui& ui, Rect& area, const Comparison& comparison) {
    const bool pageChooses = isChosenByPage(ui);
    std::vector<Column> all;
    double total = 0;
    for (const Measure& each : measures_) {
        if (pageChooses && !ui.featured.contains(each.key)) continue;
        const std::string label =
            pageChooses ? each.fullLabel(comparison, ui.language())
                        : ui.texts.orElse("measure.short." + each.key, each.label(comparison, ui.language()));
        double width = std::max(ui.widthOf(label, Font::Small), ui.widthOf(each.group(ui.texts), Font::Small));
        for (std::size_t side = 0; side < each.values.size(); ++side)
            width = std::max(width, ui.widthOf(each.text(side), Font::Mono));
        all.push_back({&each, label, std::max(width, ui.px(24)) + ui.px(12)});
        total += all.back().width;
    }
    constexpr double tightest = 0.92;
    if (tightest * total <= area.size().x || all.size() < 2) return all;

    const bool turns = iconButton(ui, "measures/columns", inset(cutRight(area, ui.px(24)), 0, ui.px(4)), Icon::Closed,
                                  ui.texts["panel.more-columns"], Look::Selected);
    if (columnsSkipped_ >= all.size()) columnsSkipped_ = 0;
    std::vector<Column> shown;
    double room = area.size().x / tightest;
    for (std::size_t i = columnsSkipped_; i < all.size() && (shown.empty() || all[i].width <= room); ++i) {
        shown.push_back(all[i]);
        room -= all[i].width;
    }
    if (turns) columnsSkipped_ += shown.size();
    return shown;
}

bool MeasurePanel::drawColumns(Ui& ui, Rect area, const Comparison& comparison) {
    Rect badges = cutLeft(area, ui.px(26));
    const bool hasGroups = !isChosenByPage(ui);
    cutTop(badges, (hasGroups ? 2 : 1) * ui.px(headingHeight));
    for (std::size_t side = 0; side < comparison.sides().size(); ++side)
        drawSideBadge(ui, cutTop(badges, ui.px(measureRowHeight)), side);

    const std::vector<Column> shown = columns(ui, area, comparison);
    double total = 0;
    for (const Column& column : shown) total += column.width;
    const double spare = (area.size().x - total) / static_cast<double>(shown.size());
    const double squeeze = area.size().x / total;

    bool clicked = false;
    std::string group;
    for (const auto& [measure, label, width] : shown) {
        Rect column = cutLeft(area, std::floor(spare > 0 ? width + spare : width * squeeze));
        const Touch state = touch(ui, "measure/" + measure->key, column);
        if (state.hovered) {
            tooltip(ui, ui.texts("compare.measure-hint", {measure->fullLabel(comparison, ui.language())}) + "\n" +
                            measure->hint(comparison, ui.language()));
        }
        if (state.clicked) chosenKey = measure->key;
        clicked = clicked || state.clicked;

        if (hasGroups) drawGroup(ui, cutTop(column, ui.px(headingHeight)), measure->group(ui.texts), group);
        group = measure->group(ui.texts);
        ui.write(inset(cutTop(column, ui.px(headingHeight)), ui.px(4), 0), label, Font::Small,
                 state.hovered ? ui.palette().accent : ui.palette().muted, Align::Right);
        drawColumn(ui, column, *measure);
    }
    return clicked;
}

TableSource MeasurePanel::table(const Texts& texts, const Comparison& comparison) const {
    std::vector<std::string> headings{texts["copy.algorithm"]};
    for (const Measure& each : measures_) headings.push_back(each.fullLabel(comparison, texts.language()));
    std::vector<std::vector<std::string>> rows;
    for (std::size_t side = 0; side < measured_.size(); ++side) {
        rows.push_back({sideName(measured_, side, texts.language())});
        for (const Measure& each : measures_) rows.back().push_back(each.text(side));
    }
    return tableOf(std::move(headings), std::move(rows));
}

TableSource MeasurePanel::sweepTable(const Texts& texts) const {
    std::vector<std::string> headings{texts[axis == SweepAxis::Slope ? "compare.sweep-slope" : "compare.sweep-size"]};
    for (std::size_t side = 0; side < measured_.size(); ++side)
        headings.push_back(sideName(measured_, side, texts.language()));
    std::vector<std::vector<std::string>> rows;
    for (const SweepPoint& point : sweep_.value_or(std::vector<SweepPoint>())) {
        for (const Measure& each : point.measures) {
            if (each.key != chosenKey) continue;
            rows.push_back({formatNumber(point.at)});
            for (std::size_t side = 0; side < each.values.size(); ++side) rows.back().push_back(each.text(side));
        }
    }
    return tableOf(std::move(headings), std::move(rows));
}

void MeasurePanel::drawSweepControls(Ui& ui, Rect area, const Comparison& comparison) {
    // One over the other, or in a single row side by side.
    const bool isRow = area.size().y < ui.px(40);
    const Rect first = isRow ? cutLeft(area, std::floor(area.size().x / 2)) : cutTop(area, ui.px(28));
    (isRow ? cutLeft : cutTop)(area, ui.px(6));
    std::vector<std::string> names;
    std::size_t chosen = 0;
    for (const Measure& each : measures_) {
        if (each.key == chosenKey) chosen = names.size();
        names.push_back(each.fullLabel(comparison, ui.language()));
    }
    chosenKey = measures_[dropdown(ui, "sweep/measure", first, names[chosen], names, chosen).value_or(chosen)].key;

    names = {ui.texts["compare.against-size"]};
    if (canSweep(measured_.front(), SweepAxis::Slope)) names.push_back(ui.texts["compare.against-slope"]);
    const std::size_t current = std::min(static_cast<std::size_t>(axis), names.size() - 1);
    const auto wanted = static_cast<SweepAxis>(
        dropdown(ui, "sweep/axis", cutTop(area, ui.px(28)), names[current], names, current).value_or(current));
    if (wanted != axis) sweep_.reset();
    axis = wanted;
}

void MeasurePanel::drawSweep(Ui& ui, Rect area, const Comparison& comparison) {
    // A sweep can take a second, so it waits for a drag to end.
    if (!sweep_ || !Mouse::isDown()) follow(comparison);
    cutTop(area, ui.px(6));
    ui.landmarks["section/sweep"] = area;
    const bool isNarrow = area.size().x < ui.px(560);
    drawSweepControls(ui, isNarrow ? cutTop(area, ui.px(28)) : cutLeft(area, ui.px(200)), comparison);
    try {
        const Cancellable cancellable;
        if (!sweep_) sweep_ = canSweep(measured_.front(), axis) ? sweep(measured_, axis) : std::vector<SweepPoint>();
    } catch (const InputError& error) {
        sweep_.emplace();
        ui.report(error);
    }
    if (sweep_->empty()) {
        ui.writeFitted(inset(area, ui.px(12), 0),
                       ui.texts("error.compare.no-sweep", {measured_.front().algorithm().id}), {Font::Body},
                       ui.palette().muted);
        return;
    }

    Rect extent;
    const Marks marks = sweepMarks(*sweep_, chosenKey, extent);
    Viewport view;
    view.screen = {area.xmin + ui.px(84), area.ymin + ui.px(8), area.xmax - ui.px(44), area.ymax - ui.px(22)};
    view.screen.include(view.screen.low() + Vec2{1, 1});
    view.stretch(extent);
    const auto writeNumber = [&](double number, Vec2 at, Vec2 offset, Align align) {
        const Vec2 corner = view.toScreen(at) + ui.scale * offset;
        ui.write(Rect::around(corner, corner + Vec2{ui.px(72), 0}), formatNumber(std::round(number * 1000) / 1000),
                 Font::Small, ui.palette().muted, align);
    };
    for (const double y : {extent.ymin, extent.center().y, extent.ymax})
        writeNumber(y, {extent.xmin, y}, {-78, 0}, Align::Right);
    for (std::size_t i = 0; i < sweep_->size(); i += isNarrow ? 4 : 2)
        writeNumber((*sweep_)[i].at, {(*sweep_)[i].at, extent.ymin}, {-36, 13}, Align::Center);

    // The same scale over a wider screen, so that the curves' letters have room beside them.
    view.screen = {view.screen.xmin - ui.px(44), view.screen.ymin - ui.px(10), view.screen.xmax + ui.px(44),
                   view.screen.ymax + ui.px(10)};
    MarkPainter painter({ui, view, ui.palette(), ui.scale});
    painter.paint(marks);
    painter.finish();
}

}  // namespace pixelstep
