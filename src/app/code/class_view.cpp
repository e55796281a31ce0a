#include "app/code/class_view.hpp"

#include <utility>

#include "app/code/verdict_panel.hpp"
#include "app/widgets/controls.hpp"
#include "app/widgets/question.hpp"
#include "core/base/strings.hpp"
#include "export/class_report.hpp"
#include "study/mark/hints.hpp"

namespace pixelstep {
namespace {

constexpr double rowHeight = 27;
constexpr std::size_t firstGroupColumn = 3;

bool isInSight(const Rect& row, const Rect& sight) {
    return !row.intersection(sight).empty();
}

void drawTitle(Ui& ui, Rect& area, const Rect& sight, const std::string& title) {
    cutTop(area, ui.px(16));
    const Rect row = cutTop(area, ui.px(28));
    if (isInSight(row, sight)) ui.write(row, title, Font::Bold, ui.palette().text);
}

/// In a narrow window a group is only a dot, and the algorithm's name is left to the tooltip.
std::vector<double> widthsOf(const Ui& ui, const ClassSummary::Sheet& sheet, double width) {
    if (sheet.exercise == nullptr) return {0.2 * width, 0.2 * width, 0.6 * width};
    const auto groups = static_cast<double>(sheet.exercise->groups.size());
    const bool isWide = width > ui.px(900);
    const double group = isWide ? std::min(ui.px(100), 0.52 * width / groups) : ui.px(16);
    const double names = width - groups * group - ui.px(100 + 48);
    std::vector<double> widths{isWide ? 0.42 * names : names, isWide ? 0.58 * names : 0, ui.px(100)};
    widths.resize(firstGroupColumn + sheet.exercise->groups.size(), group);
    widths.push_back(ui.px(48));
    return widths;
}

}  // namespace

void ClassView::draw(Ui& ui, Rect area, int mostHints, const std::vector<Tool>& more) {
    if (live_.update() || !summary_ || summary_->texts.language() != ui.language())
        summary_.emplace(live_.marked(), ui.language());
    const double margin = std::max(ui.px(12), std::floor((area.size().x - ui.px(1240)) / 2));
    drawHeading(ui, inset(cutTop(area, ui.px(48)), margin, ui.px(9)), mostHints, more);

    Rect status = inset(area, margin, 0);
    const std::string words =
        isBusy() ? ui.texts("class.progress", {std::to_string(live_.marked().size()), std::to_string(live_.total())})
                 : summary_->totals + (ui.language() == Language::Chinese ? "" : " ") + ui.texts["class.click"];
    cutTop(area, ui.writeParagraph(status, words, Font::Body, ui.palette().muted) + ui.px(6));
    Rect bar = cutTop(area, ui.px(2));
    ui.box(bar, ui.palette().rule, 0);
    if (isBusy())
        ui.box(cutLeft(bar,
                       bar.size().x * static_cast<double>(live_.marked().size()) / static_cast<double>(live_.total())),
               ui.palette().accent, 0);

    const double width = area.size().x - 2 * margin;
    scrolling("class", area, drawBody(ui, {0, 0, width, HUGE_VAL}, Rect()), [&](const Rect& inner) {
        drawBody(ui, {area.xmin + margin, inner.ymin, area.xmin + margin + width, HUGE_VAL}, area);
    });
    if (const auto row = std::exchange(clicked_, std::nullopt))
        attempt(ui, [&] { openWork_(*row->submission, *row->marking); });
}

void ClassView::drawHeading(Ui& ui, Rect area, int mostHints, const std::vector<Tool>& more) {
    const auto saving = [this, &ui, mostHints](const char* id, const std::string& extension) {
        const auto write = [this, &ui, mostHints](const std::string& path) {
            writeClassReport(path, live_.marked(), ui.language(), mostHints);
            host_.noteSaved(path, false);
        };
        Tool tool = toolFor(
            ui.texts, "class", id,
            [=, this] {
                if (!isBusy())
                    host_.chooseFile({std::string("class.") + id + "-hint", {extension}, "marks" + extension, write});
            },
            Tool::High);
        tool.look = isBusy() ? Look::Idle : Look::Plain;
        return tool;
    };
    Toolbar bar{"class", {}, {saving("report", ".html"), saving("spreadsheet", ".csv")}};
    bar.right.insert(bar.right.end(), more.begin(), more.end());
    const std::string& title = ui.texts["class.heading"];
    ui.write(bar.draw(ui, area, ui.widthOf(title, Font::Large)), title, Font::Large, ui.palette().text);
}

double ClassView::drawBody(Ui& ui, Rect area, const Rect& sight) {
    const double top = area.ymin;
    drawMistakes(ui, area, sight);
    for (const ClassSummary::Sheet& sheet : summary_->sheets) drawSheet(ui, area, sight, sheet);
    return area.ymin - top + ui.px(24);
}

void ClassView::drawMistakes(Ui& ui, Rect& area, const Rect& sight) {
    constexpr std::size_t mostShown = 5;
    const std::vector<ClassSummary::Mistake>& mistakes = summary_->mistakes;
    if (!mistakes.empty()) drawTitle(ui, area, sight, ui.texts["class.mistakes"]);
    for (std::size_t i = 0; i < std::min(mistakes.size(), mostShown); ++i) {
        Rect row = cutTop(area, ui.px(24));
        if (!isInSight(row, sight)) continue;
        const std::vector<std::string>& students = mistakes[i].students;
        if (touch(ui, "mistake/" + std::to_string(i), row).hovered)
            tooltip(ui, join(students, ui.texts["hint.between"]));
        Rect bar = inset(cutLeft(row, std::min(ui.px(140), 0.15 * row.size().x)), 0, ui.px(6));
        ui.box(cutRight(bar, bar.size().x * static_cast<double>(students.size()) /
                                 static_cast<double>(mistakes.front().students.size())),
               ui.palette().rejected.withAlpha(150), ui.px(3));
        ui.write(cutLeft(row, ui.px(40)), std::to_string(students.size()), Font::Bold, ui.palette().text,
                 Align::Center);
        ui.write(row, mistakes[i].name, Font::Body, ui.palette().text);
    }
}

void ClassView::drawSheet(Ui& ui, Rect& area, const Rect& sight, const ClassSummary::Sheet& sheet) {
    drawTitle(ui, area, sight, summary_->titleOf(sheet));
    const std::vector<double> widths = widthsOf(ui, sheet, area.size().x);
    const std::vector<std::string> columns = summary_->columnsOf(sheet);
    Rect heading = cutTop(area, ui.px(sheet.exercise != nullptr ? 38 : 22));
    for (std::size_t i = 0; i < columns.size() && isInSight(heading, sight); ++i) {
        const Rect cell = inset(cutLeft(heading, widths[i]), ui.px(4), 0);
        if (widths[i] > ui.px(40)) ui.writeFitted(cell, columns[i], {Font::Small}, ui.palette().muted);
    }
    for (const ClassSummary::Row& entry : sheet.rows) {
        // Why a file was not marked may take several lines.
        const double reason = sheet.exercise == nullptr ? ui.paragraphHeight(summary_->cellsOf(sheet, entry).back(),
                                                                             Font::Small, widths.back() - ui.px(8)) +
                                                              ui.px(8)
                                                        : 0;
        const Rect row = cutTop(area, std::max(ui.px(rowHeight), reason));
        if (isInSight(row, sight)) drawRow(ui, row, sheet, entry, widths);
    }
}

void ClassView::drawRow(Ui& ui, Rect row, const ClassSummary::Sheet& sheet, const ClassSummary::Row& entry,
                        const std::vector<double>& widths) {
    const Palette& palette = ui.palette();
    const Marking& marking = *entry.marking;
    const IdScope scope(entry.submission->path + marking.own.job + marking.own.function);
    const Touch state = touch(ui, "student/" + entry.submission->student, row);
    if (state.hovered) ui.box(row, palette.accentWash, ui.px(4));
    if (state.hovered && marking.report.failure) tooltip(ui, hintsFor(marking, ui.language(), 1).front());
    if (state.clicked) clicked_ = entry;
    ui.box({row.xmin, row.ymin, row.xmax, row.ymin + 1}, palette.rule, 0);

    const std::vector<std::string> cells = summary_->cellsOf(sheet, entry);
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const Rect cell = inset(cutLeft(row, widths[i]), ui.px(4), 0);
        const std::size_t group = i - firstGroupColumn;
        if (sheet.exercise == nullptr && i == 2) {
            ui.writeFitted(cell, cells[i], {Font::Small}, palette.muted);
        } else if (i == 2) {
            ui.write(cell, cells[i], Font::Bold, colorOf(marking.verdict(), palette));
        } else if (sheet.exercise != nullptr && group < marking.report.groups.size()) {
            const GroupScore& score = marking.report.groups[group];
            const Color ink = colorOf(score, palette);
            if (widths[i] <= ui.px(40)) ui.disc(cell.center(), ui.px(4), ink);
            if (widths[i] > ui.px(40) && score.failed > 0 && score.isRequired)
                ui.box(inset(cell, -ui.px(3), ui.px(3)), ink.withAlpha(30), ui.px(4));
            if (widths[i] > ui.px(40)) ui.write(cell, cells[i], Font::Small, ink);
        } else if (widths[i] > 0) {
            ui.write(cell, cells[i], i == 1 ? Font::Small : Font::Body, i == 1 ? palette.muted : palette.text);
        }
    }
}

}  // namespace pixelstep
