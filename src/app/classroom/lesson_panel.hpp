#pragma once

#include <functional>
#include <optional>

#include "app/modes/mode.hpp"
#include "study/classroom/lesson.hpp"

namespace pixelstep {

/// The text of the lesson being given, beside the live demo of its page.
class LessonPanel {
public:
    using ShowDemo = std::function<void(const Demo&)>;
    explicit LessonPanel(ShowDemo showDemo) : showDemo_(std::move(showDemo)) {}

    void begin(Lesson lesson, std::size_t page = 0);
    void end() { lesson_.reset(); }
    bool isActive() const { return lesson_.has_value(); }
    std::size_t page() const { return page_; }

    /// On a page with a question, the first turn forwards shows its answer.
    void turn(bool forwards);
    /// Cuts its room off the area: on the left, or along the top where that would leave too little.
    void draw(Ui& ui, Rect& area);

private:
    void goTo(std::size_t page);
    double drawWords(Ui& ui, Rect area);
    void drawControls(Ui& ui, Rect area);

    ShowDemo showDemo_;
    std::optional<Lesson> lesson_;
    std::size_t page_ = 0;
    bool showsAnswer_ = false;
    double wordsHeight_ = 0;
};

/// The list of lessons to choose from.
class LessonsMode final : public Mode {
public:
    LessonsMode(LessonPanel& panel, std::function<void()> openOwn) : panel_(panel), openOwn_(std::move(openOwn)) {}

    const char* name() const override { return "lessons"; }
    void draw(Ui& ui, Rect area, double secondsPassed) override;
    void followKey(Ui& /*ui*/, KeyPress /*key*/) override {}
    bool isAnimating() const override { return false; }

private:
    LessonPanel& panel_;
    std::function<void()> openOwn_;
};

}  // namespace pixelstep
