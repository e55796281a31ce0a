#include "app/panels/help.hpp"

#include "app/widgets/controls.hpp"
#include "core/strings.hpp"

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
        const Rect left = cutLeft(area, area.size().x / 2 - ui.px(12));
        cutLeft(area, ui.px(24));
        return std::max(drawKeyColumn(ui, left, ui.texts["keys.playing"]),
                        drawKeyColumn(ui, area, ui.texts["keys.viewing"]));
    });
}

void drawNotice(Ui& ui, const Rect& area) {
    if (!ui.notice) return;
    const Ui::Notice notice = *ui.notice;
    const double width = std::min({ui.widthOf(notice.text, Font::Body), ui.px(620), area.size().x - ui.px(80)});
    const Vec2 size{width + ui.px(56), ui.paragraphHeight(notice.text, Font::Body, width) + ui.px(18)};
    const Vec2 corner{std::round(area.center().x - size.x / 2), area.ymin + ui.px(12)};
    // A region of its own puts it above the canvas for the mouse as well as the eye.
    scrolling("notice", Rect::around(corner, corner + size), 0, [&](Rect box) {
        if (touch(ui, "notice", box).clicked) ui.notice.reset();
        ui.box(box, notice.isError ? ui.palette().rejected : ui.palette().text, ui.px(8));
        drawIcon(ui, Icon::Cross, cutRight(box, ui.px(28)).center(), ui.palette().paper);
        ui.writeParagraph(inset(box, ui.px(14), ui.px(9)), notice.text, Font::Body, ui.palette().paper);
    });
}

}  // namespace pixelstep
