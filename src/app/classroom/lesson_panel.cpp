#include "app/classroom/lesson_panel.hpp"

#include "app/widgets/controls.hpp"
#include "core/strings.hpp"

namespace pixelstep {

void LessonPanel::begin(Lesson lesson, std::size_t page) {
    lesson_ = std::move(lesson);
    goTo(std::min(page, lesson_->pages.size() - 1));
}

void LessonPanel::goTo(std::size_t page) {
    page_ = page;
    showsAnswer_ = false;
    showDemo_(lesson_->pages[page].demo);
}

void LessonPanel::turn(bool forwards) {
    if (!lesson_) return;
    if (forwards && !showsAnswer_ && !lesson_->pages[page_].answer.empty()) {
        showsAnswer_ = true;
    } else if (forwards ? page_ + 1 < lesson_->pages.size() : page_ > 0) {
        goTo(forwards ? page_ + 1 : page_ - 1);
    }
}

void LessonPanel::draw(Ui& ui, Rect& area) {
    if (!lesson_) return;
    const bool isBeside = area.size().x >= ui.px(1150);
    Rect panel = isBeside ? cutLeft(area, ui.px(330))
                          : cutTop(area, std::min(wordsHeight_ + ui.px(50), std::round(0.4 * area.size().y)));
    ui.box(panel, ui.palette().side, 0);
    ui.box(isBeside ? cutRight(panel, 1) : cutBottom(panel, 1), ui.palette().rule, 0);
    panel = inset(panel, ui.px(16), ui.px(isBeside ? 10 : 6));

    const Rect controls = isBeside ? cutBottom(panel, ui.px(32)) : cutTop(panel, ui.px(30));
    const std::string& title = lesson_->pages[page_].title.in(ui.language());
    if (isBeside) {
        cutTop(panel,
               ui.writeParagraph(panel, lesson_->title.in(ui.language()), Font::Small, ui.palette().muted) + ui.px(4));
        cutTop(panel, ui.writeParagraph(panel, title, Font::Large, ui.palette().accent) + ui.px(10));
    } else {
        ui.write(Rect{controls.xmin, controls.ymin, controls.xmax - ui.px(200), controls.ymax}, title, Font::Large,
                 ui.palette().accent);
        cutTop(panel, ui.px(3));
    }
    scrolling("lesson", panel, wordsHeight_, [&](const Rect& inner) { wordsHeight_ = drawWords(ui, inner); });
    drawControls(ui, controls);
}

double LessonPanel::drawWords(Ui& ui, Rect area) {
    const Lesson::Page& page = lesson_->pages[page_];
    const double top = area.ymin;
    area.ymax = HUGE_VAL;
    for (const std::string_view paragraph : split(page.text.in(ui.language()), "\n")) {
        cutTop(area, ui.writeParagraph(area, paragraph, Font::Body, ui.palette().text) + ui.px(8));
    }
    const auto drawBoxed = [&](const std::string& text, Color wash) {
        const Rect box =
            cutTop(area, ui.paragraphHeight(text, Font::Body, area.size().x - 2 * ui.px(10)) + 2 * ui.px(6));
        ui.box(box, wash, ui.px(6));
        ui.writeParagraph(inset(box, ui.px(10), ui.px(6)), text, Font::Body, ui.palette().text);
        cutTop(area, ui.px(5));
        return box;
    };
    if (!page.question.empty()) {
        const Touch state =
            touch(ui, "lesson/question", drawBoxed(page.question.in(ui.language()), ui.palette().accentWash));
        if (state.hovered && !showsAnswer_ && !page.answer.empty()) tooltip(ui, ui.texts["lesson.answer-hint"]);
        showsAnswer_ = showsAnswer_ || (state.clicked && !page.answer.empty());
    }
    if (showsAnswer_) drawBoxed(page.answer.in(ui.language()), ui.palette().currentWash);
    return area.ymin - top;
}

void LessonPanel::drawControls(Ui& ui, Rect area) {
    const Texts& texts = ui.texts;
    const bool closes =
        iconButton(ui, "lesson/close", cutRight(area, ui.px(32)), Icon::Cross, texts["lesson.close"], Look::Quiet);
    cutRight(area, ui.px(8));
    const bool forwards =
        iconButton(ui, "lesson/next", cutRight(area, ui.px(44)), Icon::Forward, texts["lesson.next"], Look::Primary);
    ui.write(cutRight(area, ui.px(66)), std::to_string(page_ + 1) + " / " + std::to_string(lesson_->pages.size()),
             Font::Body, ui.palette().text, Align::Center);
    const bool backwards =
        iconButton(ui, "lesson/previous", cutRight(area, ui.px(44)), Icon::Back, texts["lesson.previous"]);
    if (forwards || backwards) attempt(ui, [&] { turn(forwards); });
    if (closes) end();
}

void LessonsMode::draw(Ui& ui, Rect area, double /*secondsPassed*/) {
    const std::vector<BuiltInLesson>& lessons = builtInLessons();
    area = inset(area, std::max(ui.px(20), std::round((area.size().x - ui.px(1040)) / 2)), ui.px(18));
    Rect heading = cutTop(area, ui.px(34));
    const std::string& own = ui.texts["lesson.open-own"];
    if (button(ui, "lesson/open", cutRight(heading, buttonWidth(ui, own)), own)) attempt(ui, openOwn_);
    ui.write(heading, ui.texts["lesson.choose"], Font::Large, ui.palette().text);
    cutTop(area, ui.px(10));

    const double cardHeight = ui.px(132);
    scrolling("lessons", area, cardHeight * std::ceil(static_cast<double>(lessons.size()) / 2), [&](Rect rows) {
        Rect row;
        for (std::size_t i = 0; i < lessons.size(); ++i) {
            if (i % 2 == 0) row = cutTop(rows, cardHeight);
            Rect card = inset(i % 2 == 0 ? cutLeft(row, std::round(row.size().x / 2)) : row, ui.px(6), ui.px(6));
            const Touch state = touch(ui, "lesson/" + lessons[i].name, card);
            ui.box(card, state.hovered ? ui.palette().accentWash : ui.palette().side, ui.px(10));
            ui.frame(card, ui.palette().rule, ui.px(10), 1);
            card = inset(card, ui.px(16), ui.px(14));
            ui.write(cutLeft(card, ui.px(32)).low() + Vec2{0, ui.px(2)}, std::to_string(i + 1), Font::Large,
                     ui.palette().accent);
            ui.write(cutTop(card, ui.px(28)), lessons[i].title.in(ui.language()), Font::Large, ui.palette().text);
            cutTop(card, ui.px(4));
            ui.writeParagraph(card, lessons[i].summary.in(ui.language()), Font::Body, ui.palette().muted);
            if (state.clicked) attempt(ui, [&] { panel_.begin(lessons[i].load()); });
        }
    });
}

}  // namespace pixelstep
