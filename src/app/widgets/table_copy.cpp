#include "app/widgets/table_copy.hpp"

#include <sstream>

#include "app/widgets/controls.hpp"
#include "app/widgets/question.hpp"

namespace pixelstep {
namespace {

void copyTable(Ui& ui, TableSource table, TableFormat format) {
    // Wording a million rows would hold the window up, and no document wants them pasted in.
    constexpr std::size_t mostRows = 10'000;
    const std::size_t total = table.rowCount;
    table.rowCount = std::min(total, mostRows);
    std::ostringstream text;
    writeTable(text, table, format);
    copyToClipboard(text.str());
    ui.notice = {ui.texts(total > mostRows ? "copy.done-in-part" : "copy.done",
                          {std::to_string(table.rowCount), std::to_string(total)})};
}

}  // namespace

void drawCopyMenu(Ui& ui, const std::string& id, Rect& title, const std::function<TableSource()>& table) {
    const std::string& label = ui.texts["copy.table"];
    const Rect place = cutRight(title, ui.widthOf(label, Font::Small) + ui.px(14));
    const Touch state = touch(ui, "copy/" + id, place);
    if (state.hovered) ui.box(place, ui.palette().control, ui.px(5));
    ui.write(place, label, Font::Small, state.hovered ? ui.palette().accent : ui.palette().faint, Align::Center);

    const auto as = [&](const std::string& name, TableFormat format) {
        return Action{"copy/" + name, ui.texts["copy." + name],
                      [&ui, &table, format] { copyTable(ui, table(), format); }};
    };
    attempt(ui, drawMenu(ui, "copy/" + id, place, state.clicked, [&] {
                return std::vector{as("text", TableFormat::Text), as("markdown", TableFormat::Markdown),
                                   as("latex", TableFormat::Latex)};
            }));
}

}  // namespace pixelstep
