#include "app/classroom/lessons_mode.hpp"

#include "app/layout/layout.hpp"

namespace pixelstep {

void LessonsMode::draw(Ui& ui, Rect area, double /*secondsPassed*/) {
    const std::vector<BuiltInLesson>& lessons = builtInLessons();
    area = inset(area, std::max(ui.px(8), std::round((area.size().x - ui.px(1040)) / 2)), ui.px(14));
    const Toolbar tools{
        "heading", {}, {{"lesson/open", ui.texts["lesson.open-own"], openOwn_, Tool::High, Look::Plain}}};
    const Strip heading = headingStrip(ui, ui.texts["lesson.choose"], tools, ui.palette().text);
    heading.draw(cutTop(area, heading.heights(area.size().x).least));
    cutTop(area, ui.px(10));

    const std::size_t columns = area.size().x < ui.px(700) ? 1 : 2;
    const double cardWidth = std::floor((area.size().x - ui.px(10)) / static_cast<double>(columns));
    const double textWidth = cardWidth - ui.px(78);
    double cardHeight = ui.px(120);
    for (const BuiltInLesson& lesson : lessons) {
        cardHeight = std::max(
            cardHeight, ui.paragraphHeight(lesson.title.in(ui.language()), Font::Large, textWidth) +
                            ui.paragraphHeight(lesson.summary.in(ui.language()), Font::Body, textWidth) + ui.px(44));
    }
    const std::size_t rowCount = (lessons.size() + columns - 1) / columns;
    scrolling("lessons", area, cardHeight * static_cast<double>(rowCount), [&](Rect rows) {
        Rect row;
        for (std::size_t i = 0; i < lessons.size(); ++i) {
            if (i % columns == 0) row = cutTop(rows, cardHeight);
            Rect card = inset(cutLeft(row, cardWidth), ui.px(6), ui.px(6));
            const Touch state = touch(ui, "lesson/" + lessons[i].name, card);
            ui.box(card, state.hovered ? ui.palette().accentWash : ui.palette().side, ui.px(10));
            ui.frame(card, ui.palette().rule, ui.px(10), 1);
            card = inset(card, ui.px(16), ui.px(14));
            ui.writeParagraph(cutLeft(card, ui.px(32)), std::to_string(i + 1), Font::Large, ui.palette().accent);
            cutTop(card, ui.writeParagraph(card, lessons[i].title.in(ui.language()), Font::Large, ui.palette().text) +
                             ui.px(4));
            ui.writeParagraph(card, lessons[i].summary.in(ui.language()), Font::Body, ui.palette().muted);
            if (state.clicked) attempt(ui, [&] { panel_.begin(Lecture(lessons[i].load())); });
        }
    });
}

}  // namespace pixelstep
