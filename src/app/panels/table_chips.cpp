#include "app/panels/table_chips.hpp"

#include <deque>

#include "app/panels/run_tables.hpp"
#include "app/widgets/controls.hpp"

namespace pixelstep {
namespace {

/// Such as "P1P2 x=2". A longer heading would crowd the line, and is left out.
std::string chipText(const TableSource& table, std::size_t row) {
    const std::vector<std::string> cells = table.row(row);
    if (cells.size() < 2) return cells.front();
    // A first column that only numbers the rows says nothing in a line.
    if (cells.front() == std::to_string(row + 1)) return cells[1];
    return cells[0] + " " + (table.columns[1].size() <= 2 ? table.columns[1] + "=" : "") + cells[1];
}

double chipWidth(const Ui& ui, const std::string& text) {
    return ui.widthOf(text, Font::Body) + ui.px(16);
}

/// The chip of the row `first`, and as many neighbours as fit beside the counts of the others. It moves `first` to
/// the first of them, and takes their width from `room`.
std::deque<std::string> chipsAround(const Ui& ui, const TableSource& table, double countWidth, std::size_t& first,
                                    double& room) {
    std::deque<std::string> chips{chipText(table, first)};
    room -= chipWidth(ui, chips.front());
    const auto takeRoomFor = [&](std::size_t row) {
        const double width = chipWidth(ui, chipText(table, row));
        if (width + (chips.size() + 1 < table.rowCount ? 2 * countWidth : 0) > room) return false;
        room -= width;
        return true;
    };
    while (first + chips.size() < table.rowCount && takeRoomFor(first + chips.size()))
        chips.push_back(chipText(table, first + chips.size()));
    while (first > 0 && takeRoomFor(first - 1)) chips.push_front(chipText(table, --first));
    return chips;
}

}  // namespace

void drawTableChips(Ui& ui, Rect area, const TableLayout& layout, const Moment& now, const Readout& readout,
                    HoverLink& hover) {
    const Palette& palette = ui.palette();
    const TableSource table = wordedTable(layout, now, readout.texts);
    area = inset(area, 0, ui.px(2));
    ui.landmarks["section/" + layout.name] = area;
    const std::string& title = readout.texts["table." + layout.name];
    // A name in capitals, such as AET, is the textbook's own short form.
    const bool isShortForm = layout.name.size() <= 3 && title.find(layout.name) != std::string::npos;
    const std::string name = isShortForm ? layout.name : title;
    if (ui.widthOf(name, Font::Small) < area.size().x / 2)
        ui.write(cutLeft(area, ui.widthOf(name, Font::Small) + ui.px(8)), name, Font::Small, palette.muted);
    if (table.rowCount == 0) return ui.write(area, ui.texts["panel.empty"], Font::Small, palette.faint);

    const double countWidth = ui.widthOf("+" + std::to_string(table.rowCount), Font::Small) + ui.px(6);
    std::size_t first = std::min(focusOf(layout.name, now, readout.scene).value_or(0), table.rowCount - 1);
    double room = area.size().x;
    const std::deque<std::string> chips = chipsAround(ui, table, countWidth, first, room);

    const auto writeCount = [&](std::size_t count) {
        if (count == 0 || room < countWidth) return;
        ui.write(cutLeft(area, countWidth), "+" + std::to_string(count), Font::Small, palette.muted);
        room -= countWidth;
    };
    writeCount(first);
    for (std::size_t i = 0; i < chips.size(); ++i) {
        const RowRef row{layout.name, first + i};
        Rect chip = cutLeft(area, chipWidth(ui, chips[i]));
        cutRight(chip, ui.px(4));
        if (touch(ui, layout.name + "/" + std::to_string(row.index), chip).hovered) hover.next.row = row;
        const Color wash = washOf(ui, row, now, readout.scene, hover);
        ui.box(chip, wash == transparent ? palette.control : wash, ui.px(6));
        ui.write(chip, chips[i], Font::Body, palette.text, Align::Center);
    }
    writeCount(table.rowCount - first - chips.size());
}

}  // namespace pixelstep
