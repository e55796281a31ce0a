#pragma once

#include "app/classroom/lesson_panel.hpp"
#include "app/modes/mode.hpp"

namespace pixelstep {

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
