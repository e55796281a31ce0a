#include "app/panels/help.hpp"

#include "app/widgets/controls.hpp"
#include "core/base/strings.hpp"

namespace pixelstep {
namespace {

/// Each line of the entry is "key | what it does". Returns the height used.
double drawKeyColumn(Ui& ui, Rect column, const std::string& entry) {
    const double top = column.ymin;
    column.ymax = HUGE_VAL;
    for (const std::string_view line : split(entry, "\n")) {
        const std::size_t bar = line.find('|');
        const std::string_view action = trim(line.substr(bar + 1));
        const double keyWidth = ui.px(132);
        Rect row = cutTop(column, ui.paragraphHeight(action, Font::Body, column.size().x - keyWidth));
        Rect key = cutLeft(row, keyWidth);
        ui.write(cutTop(key, ui.px(21)), trim(line.substr(0, bar)), Font::Bold, ui.palette().accent);
        ui.writeParagraph(row, action, Font::Body, ui.palette().text);
        cutTop(column, ui.px(5));
    }
    return column.ymin - top;
}

}  // namespace

void drawKeysDialog(Ui& ui, bool& isOpen) {
    dialog(ui, "keys", isOpen, ui.texts["keys.title"], ui.px(920), [&](Rect area) {
        if (area.size().x < ui.px(700))
            return drawKeyColumn(ui, area, ui.texts["keys.playing"] + "\n" + ui.texts["keys.viewing"]);
        const Rect left = cutLeft(area, area.size().x / 2 - ui.px(12));
        cutLeft(area, ui.px(24));
        return std::max(drawKeyColumn(ui, left, ui.texts["keys.playing"]),
                        drawKeyColumn(ui, area, ui.texts["keys.viewing"]));
    });
}

}  // namespace pixelstep
