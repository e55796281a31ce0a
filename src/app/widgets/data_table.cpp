#include "app/widgets/data_table.hpp"

#include "app/widgets/controls.hpp"

namespace pixelstep {

DataTable::Events DataTable::draw(Ui& ui, const std::string& id, Rect area, const Content& content) {
    const double height = ui.px(rowHeight);
    Rect heading = cutTop(area, height);
    const auto rowsShown = std::min(content.rowCount, static_cast<std::size_t>(area.size().y / height));
    area.ymax = area.ymin + static_cast<double>(rowsShown) * height;
    scroll(ui, id, area, content, rowsShown);
    heading.xmax = area.xmax;

    const auto first = static_cast<std::size_t>(firstRow_);
    std::vector<Line> lines;
    widenFor(ui, content.columns, Font::Small);
    for (std::size_t i = 0; i < rowsShown; ++i) {
        lines.push_back(content.line(first + i));
        widenFor(ui, lines.back().cells, Font::Mono);
    }
    chooseColumns(ui, id, heading, content);
    drawCells(ui, heading, {content.columns, ui.palette().muted}, Font::Small);
    ui.box(cutBottom(heading, 1), ui.palette().controlHover, 0);

    Events events;
    for (std::size_t i = 0; i < rowsShown; ++i) {
        Rect row = cutTop(area, height);
        const Touch state = touch(ui, id + "/" + std::to_string(first + i), row);
        if (state.hovered) events.hovered = first + i;
        if (state.clicked) events.clicked = first + i;

        ui.box(row, state.hovered ? ui.palette().accentWash : lines[i].wash, ui.px(3));
        drawCells(ui, {row.xmin, row.ymin, heading.xmax, row.ymax}, lines[i], Font::Mono);
        if (lines[i].isStruck) ui.box(inset(row, ui.px(6), height / 2 - 0.6 * ui.scale), lines[i].ink, 0);
        ui.box(cutBottom(row, 1), ui.palette().rule.withAlpha(130), 0);
    }
    return events;
}

void DataTable::scroll(Ui& ui, const std::string& id, Rect& body, const Content& content, std::size_t rowsShown) {
    const auto shown = static_cast<double>(rowsShown);
    const auto total = static_cast<double>(content.rowCount);
    if (content.focus && (content.focus != focus_ || rowsShown != rowsShown_) && rowsShown > 0) {
        // With room to spare, a neighbour on each side stays in sight too.
        const double margin = rowsShown > 3 ? 1 : 0;
        const auto row = static_cast<double>(*content.focus);
        firstRow_ = std::clamp(firstRow_, row + margin + 1 - shown, row - margin);
    }
    focus_ = content.focus;
    rowsShown_ = rowsShown;

    if (rowsShown < content.rowCount) {
        const Mouse mouse = Mouse::now();
        if (body.contains(mouse.at) && !keysAreTaken()) firstRow_ -= 2 * mouse.wheel;
        const Rect track = cutRight(body, ui.px(10));
        const double thumb = std::min(track.size().y, std::max(ui.px(16), track.size().y * shown / total));
        const double travel = std::max(1.0, track.size().y - thumb);
        const Touch state = touch(ui, id + "/scroll", track);
        if (state.held) claimDrag();
        if (state.held) firstRow_ = std::round((mouse.at.y - track.ymin - thumb / 2) / travel * (total - shown));
        firstRow_ -= takeDragOver(body) / ui.px(rowHeight);

        const double top = track.ymin + travel * std::clamp(firstRow_ / (total - shown), 0.0, 1.0);
        ui.box({track.xmin + ui.px(4), top, track.xmax, top + thumb},
               state.hovered || state.held ? ui.palette().faint : ui.palette().controlHover, ui.px(3));
    }
    firstRow_ = std::clamp(firstRow_, 0.0, total - shown);
}

void DataTable::widenFor(const Ui& ui, const std::vector<std::string>& cells, Font font) {
    widths_.resize(std::max(widths_.size(), cells.size()));
    for (std::size_t i = 0; i < cells.size(); ++i)
        widths_[i] = std::max(widths_[i], ui.widthOf(cells[i], font) / ui.scale);
}

void DataTable::chooseColumns(Ui& ui, const std::string& id, Rect& heading, const Content& content) {
    constexpr double tightest = 0.8;
    columnsShown_.clear();
    naturalWidth_ = ui.px(18);
    for (std::size_t i = 0; i < content.columns.size(); ++i) {
        if (content.columns[i].empty()) continue;
        columnsShown_.push_back(i);
        naturalWidth_ += widths_[i] * ui.scale + ui.px(10);
    }
    const auto fits = [&] {
        double needed = ui.px(8);
        for (const std::size_t i : columnsShown_) needed += tightest * widths_[i] * ui.scale + ui.px(leastGap);
        return needed <= heading.size().x;
    };
    if (fits() || columnsShown_.size() < 2) return;

    const bool turns = iconButton(ui, id + "/columns", cutRight(heading, ui.px(20)), Icon::Closed,
                                  ui.texts["panel.more-columns"], Look::Selected);
    if (columnsSkipped_ >= columnsShown_.size()) columnsSkipped_ = 0;
    columnsShown_.erase(columnsShown_.begin(), columnsShown_.begin() + static_cast<std::ptrdiff_t>(columnsSkipped_));
    while (!fits() && columnsShown_.size() > 1) columnsShown_.pop_back();
    if (turns) columnsSkipped_ += columnsShown_.size();
}

void DataTable::drawCells(Ui& ui, Rect row, const Line& line, Font font) const {
    double needed = 0;
    for (const std::size_t i : columnsShown_) needed += widths_[i] * ui.scale;
    const auto count = static_cast<double>(columnsShown_.size());
    cutRight(row, ui.px(8));
    const double gap = std::max(ui.px(leastGap), (row.size().x - needed) / count);
    const double squeeze = std::min(1.0, (row.size().x - gap * count) / needed);
    const double margin = std::min(gap, ui.px(12));
    for (const std::size_t i : columnsShown_) {
        if (i >= line.cells.size()) break;
        // The first column keeps to the left, and the others share what it leaves.
        cutLeft(row, i == columnsShown_.front() ? margin : gap + (gap - margin) / (count - 1));
        ui.write(cutLeft(row, widths_[i] * ui.scale * squeeze), line.cells[i], font, line.ink, Align::Right);
    }
}

}  // namespace pixelstep
