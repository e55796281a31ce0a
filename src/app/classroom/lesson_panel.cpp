#include "app/classroom/lesson_panel.hpp"

#include <utility>

#include "core/base/strings.hpp"

namespace pixelstep {
namespace {

constexpr Vec2 padding{8, 2};

/// The switch that a panel, a table or a measure of a page is under.
std::string switchFor(const std::string& name, const Demo& demo) {
    if (std::find(panelNames.begin(), panelNames.end(), name) != panelNames.end()) return name;
    for (const Input& input : demo.inputs) {
        for (const TableLayout& layout : input.algorithm().tables) {
            if (layout.name == name) return "tables";
        }
    }
    return name == "figures" ? "tables" : "measures";
}

}  // namespace

void LessonPanel::begin(Lecture lecture) {
    lecture_ = std::move(lecture);
    arrive(true, false);
}

void LessonPanel::arrive(bool isNewPage, bool plays) {
    if (isNewPage) {
        switches_.reset();
        if (lecture_->page().panels) switches_.emplace();
        for (const std::string& name : lecture_->page().panels.value_or(std::set<std::string>()))
            switches_->insert(switchFor(name, lecture_->page().cues.front()));
    }
    scrollsToAnswer_ = true;
    // An answer with nothing of its own to show leaves the canvas as the teacher has it.
    if (!plays || !lecture_->answers() || lecture_->page().reveal) showDemo_(lecture_->cue(), plays);
}

std::set<std::string> LessonPanel::featured() const {
    std::set<std::string> names = lecture_->page().panels.value_or(std::set<std::string>());
    for (const std::string& name : std::set(names)) names.insert(switchFor(name, lecture_->page().cues.front()));
    return names;
}

void LessonPanel::turn(Ui& ui, bool forwards, bool wholePage) {
    const std::size_t page = lecture_->pageIndex();
    if (wholePage ? lecture_->turnPage(forwards) : lecture_->click(forwards)) {
        const bool isNewPage = lecture_->pageIndex() != page;
        arrive(isNewPage, forwards && !isNewPage);
    } else if (forwards) {
        ui.notice = {ui.texts["lesson.over"]};
    }
}

void LessonPanel::endFrame(Ui& ui) {
    attempt(ui, std::exchange(pending_, nullptr));
}

std::vector<Tool> LessonPanel::tools(Ui& ui) {
    const Texts& texts = ui.texts;
    const auto turner = [this, &ui](bool forwards) {
        return [this, &ui, forwards] { pending_ = [this, &ui, forwards] { turn(ui, forwards); }; };
    };
    const std::vector<Lesson::Page>& pages = lecture_->lesson().pages;
    Tool counter{"lesson/pages",
                 texts(lecture_->isOnLastPage() ? "lesson.last-page" : "lesson.page",
                       {std::to_string(lecture_->pageIndex() + 1), std::to_string(pages.size())}),
                 {},
                 Tool::Always};
    counter.menu = [this, &ui, &pages] {
        std::vector<Action> actions;
        for (std::size_t i = 0; i < pages.size(); ++i) {
            const auto open = [this, i] { pending_ = [this, i] { begin(Lecture(lecture_->lesson(), i)); }; };
            actions.push_back({"lesson/page/" + std::to_string(i + 1),
                               std::to_string(i + 1) + "  " + pages[i].title.in(ui.language()), open,
                               i == lecture_->pageIndex()});
        }
        actions.push_back({"lesson/close", ui.texts["lesson.close"], [this] { pending_ = [this] { end(); }; }});
        return actions;
    };
    const bool isOver = lecture_->isOnLastPage() && lecture_->clicks() == lecture_->clickCount();
    const Look usual = ui.isPresenting ? Look::Quiet : Look::Primary;
    return {{"lesson/previous", texts["lesson.previous"], turner(false), Tool::Always, Look::Quiet, "", Icon::Back},
            counter,
            {"lesson/next", texts["lesson.next"], turner(true), Tool::Always, isOver ? Look::Idle : usual, "",
             Icon::Forward}};
}

Panel LessonPanel::panel(Ui& ui, bool hasControls) {
    const auto draw = [this, &ui, hasControls](Rect area) {
        const Lesson::Page& page = lecture_->page();
        const Language language = ui.language();
        if (hasControls) {
            const Tool close{"lesson/end",
                             ui.texts["lesson.close"],
                             [this] { pending_ = [this] { end(); }; },
                             Tool::Middle,
                             Look::Quiet,
                             "",
                             Icon::Cross};
            Toolbar{"lesson", tools(ui), {close}}.draw(ui, cutBottom(area, ui.px(32)), 0);
            const Rect head = inset(area, ui.px(padding.x), ui.px(4));
            cutTop(area,
                   ui.writeParagraph(head, lecture_->lesson().title.in(language), Font::Small, ui.palette().muted) +
                       ui.px(8));
            cutTop(area, ui.writeParagraph(inset(area, ui.px(padding.x), 0), page.title.in(language), Font::Large,
                                           ui.palette().accent) +
                             ui.px(8));
        }
        std::vector<Paragraph> paragraphs;
        for (const std::string_view text : split((page.text.empty() ? page.point : page.text).in(language), "\n"))
            paragraphs.push_back({std::string(text), Paragraph::Kind::Plain});
        if (hasControls && lecture_->asks())
            paragraphs.push_back({page.question.in(language), Paragraph::Kind::Question});
        if (hasControls && lecture_->answers())
            paragraphs.push_back({page.answer.in(language), Paragraph::Kind::Answer});
        drawWords(ui, area, paragraphs, ui.px(5));
    };
    return {"lesson", Panel::Side::Left, draw, ui.px(280), ui.px(330)};
}

std::vector<LessonPanel::Paragraph> LessonPanel::leadOf(const Lecture& lecture, Language language) {
    const Lesson::Page& page = lecture.page();
    std::vector<Paragraph> paragraphs;
    // The question takes the place of the point, once that has had a click to itself.
    const Wording& point = page.point.empty() ? page.text : page.point;
    if (!point.empty() && (!lecture.asks() || lecture.clicks() == 0))
        paragraphs.push_back({point.in(language), Paragraph::Kind::Plain});
    if (lecture.asks()) paragraphs.push_back({page.question.in(language), Paragraph::Kind::Question});
    if (lecture.answers()) paragraphs.push_back({page.answer.in(language), Paragraph::Kind::Answer});
    return paragraphs;
}

Strip LessonPanel::lead(Ui& ui) {
    // It has room for the most that the page will say, so that the picture holds still.
    std::vector<std::vector<Paragraph>> stages;
    for (Lecture stage({{}, {}, {lecture_->page()}});;) {
        stages.push_back(leadOf(stage, ui.language()));
        if (!stage.click(true)) break;
    }
    const auto heights = [&ui, stages](double width) {
        double tallest = 0;
        for (const std::vector<Paragraph>& stage : stages) tallest = std::max(tallest, heightOf(ui, stage, width, 0));
        return Strip::Heights{std::min(tallest, std::round(0.2 * ui.window.y)), tallest};
    };
    const auto draw = [this, &ui](const Rect& area) { drawWords(ui, area, leadOf(*lecture_, ui.language()), 0); };
    return {"lead", Strip::High, heights, draw, false, true};
}

double LessonPanel::heightOf(const Ui& ui, const std::vector<Paragraph>& paragraphs, double width, double gap) {
    double height = 0;
    for (const Paragraph& paragraph : paragraphs)
        height +=
            ui.paragraphHeight(paragraph.text, Font::Body, width - 2 * ui.px(padding.x)) + 2 * (ui.px(padding.y) + gap);
    return height;
}

void LessonPanel::drawWords(Ui& ui, const Rect& area, const std::vector<Paragraph>& paragraphs, double gap) {
    const bool overflows = heightOf(ui, paragraphs, area.size().x, gap) > area.size().y;
    const double height = heightOf(ui, paragraphs, area.size().x - (overflows ? scrollBarWidth(ui) : 0), gap);
    scrolling(gap > 0 ? "lesson" : "lead", area, height, [&](Rect rest) {
        for (const Paragraph& paragraph : paragraphs) {
            const Rect box = inset(cutTop(rest, heightOf(ui, {paragraph}, rest.size().x, gap)), 0, std::floor(gap / 2));
            const bool isQuestion = paragraph.kind == Paragraph::Kind::Question;
            if (paragraph.kind != Paragraph::Kind::Plain) {
                ui.box(inset(box, 0, 1), isQuestion ? ui.palette().accentWash : ui.palette().currentWash, ui.px(6));
                const Touch state = touch(ui, isQuestion ? "lesson/question" : "lesson/answer", box);
                const bool hasAnswerToShow = lecture_->clicks() < lecture_->clickCount();
                if (hasAnswerToShow && state.hovered && !ui.isPresenting) tooltip(ui, ui.texts["lesson.answer-hint"]);
                if (hasAnswerToShow && state.clicked) pending_ = [this, &ui] { turn(ui, true); };
                if (overflows && !isQuestion && std::exchange(scrollsToAnswer_, false)) scrollTo(box);
            }
            ui.writeFitted(inset(box, ui.px(padding.x), 0), paragraph.text, {Font::Body}, ui.palette().text);
        }
    });
}

}  // namespace pixelstep
