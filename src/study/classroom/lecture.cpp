#include "study/classroom/lecture.hpp"

namespace pixelstep {

Lecture::Lecture(Lesson lesson, std::size_t page, std::size_t clicks)
    : lesson_(std::move(lesson)),
      page_(std::min(page, lesson_.pages.size() - 1)),
      clicks_(std::min(clicks, clickCount())) {}

const Demo& Lecture::cue() const {
    if (!answers()) return page().cues[clicks_];
    return page().reveal ? *page().reveal : page().cues.back();
}

bool Lecture::click(bool forwards) {
    if (forwards ? clicks_ == clickCount() : clicks_ == 0) {
        if (!turnPage(forwards)) return false;
        // One click back undoes one click too many.
        if (!forwards) clicks_ = clickCount();
        return true;
    }
    clicks_ = forwards ? clicks_ + 1 : clicks_ - 1;
    return true;
}

bool Lecture::turnPage(bool forwards) {
    if (forwards ? isOnLastPage() : page_ == 0) return false;
    page_ = forwards ? page_ + 1 : page_ - 1;
    clicks_ = 0;
    return true;
}

}  // namespace pixelstep
