#include "app/panels/notice_board.hpp"

#include "app/widgets/controls.hpp"

namespace pixelstep {
namespace {

bool isDragging() {
    return Mouse::isDown() && Mouse::now().moved != Vec2{};
}

}  // namespace

void NoticeBoard::beginFrame(Ui& ui, bool hasActed) {
    if (hasActed || Mouse::hasGoneDown() || (comesFromDrag_ && isDragging()) || secondsLeft(ui) == 0.0)
        ui.notice.reset();
}

std::optional<double> NoticeBoard::secondsLeft(const Ui& ui) {
    constexpr double readingTime = 6;
    if (!ui.notice || ui.notice->isError) return std::nullopt;
    return std::max(0.0, readingTime - ui.notice->secondsShown);
}

void NoticeBoard::draw(Ui& ui, const Rect& area, double secondsPassed) {
    if (!ui.notice) return;
    Ui::Notice& notice = *ui.notice;
    // The time that the window slept before it came is not its own.
    const bool isNew = notice.secondsShown == 0;
    notice.secondsShown += isNew ? 1e-3 : secondsPassed;
    if (isNew) comesFromDrag_ = isDragging();

    const double width = std::min({ui.widthOf(notice.text, Font::Body), ui.px(620), area.size().x - ui.px(80)});
    const Vec2 size{width + ui.px(56), ui.paragraphHeight(notice.text, Font::Body, width) + ui.px(18)};
    const Vec2 corner{std::round(area.center().x - size.x / 2), area.ymin + ui.px(8)};
    // A region of its own puts it above the canvas for the mouse as well as the eye.
    scrolling("notice", Rect::around(corner, corner + size), 0, [&](Rect box) {
        touch(ui, "notice", box);
        ui.box(box, notice.isError ? ui.palette().rejected : ui.palette().text, ui.px(8));
        drawIcon(ui, Icon::Cross, cutRight(box, ui.px(28)).center(), ui.palette().paper);
        ui.writeParagraph(inset(box, ui.px(14), ui.px(9)), notice.text, Font::Body, ui.palette().paper);
    });
}

}  // namespace pixelstep
