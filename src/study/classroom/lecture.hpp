#pragma once

#include "study/classroom/lesson.hpp"

namespace pixelstep {

/// A lesson being given. Each click goes to the page's next key step, then to its answer, then to the next page.
class Lecture {
public:
    /// A place past the end is taken as the last.
    explicit Lecture(Lesson lesson, std::size_t page = 0, std::size_t clicks = 0);

    const Lesson& lesson() const { return lesson_; }
    const Lesson::Page& page() const { return lesson_.pages[page_]; }
    std::size_t pageIndex() const { return page_; }
    bool isOnLastPage() const { return page_ + 1 == lesson_.pages.size(); }
    /// The clicks made on this page, and how many it has.
    std::size_t clicks() const { return clicks_; }
    std::size_t clickCount() const { return page().cues.size() - (page().answer.empty() ? 1 : 0); }

    const Demo& cue() const;
    /// From the last key step on.
    bool asks() const { return !page().question.empty() && clicks_ + 1 >= page().cues.size(); }
    bool answers() const { return clicks_ == page().cues.size(); }

    // These return false at an end of the lesson, and then stay.
    bool click(bool forwards);
    bool turnPage(bool forwards);

private:
    Lesson lesson_;
    std::size_t page_;
    std::size_t clicks_;
};

}  // namespace pixelstep
