#pragma once

#include <functional>
#include <optional>

#include "app/layout/screen.hpp"
#include "study/classroom/lecture.hpp"

namespace pixelstep {

/// The words and the controls of the lesson being given, round the live demo of its page.
class LessonPanel {
public:
    /// With `plays`, a demo that is already on show is played on to its step.
    using ShowDemo = std::function<void(const Demo&, bool plays)>;
    explicit LessonPanel(ShowDemo showDemo) : showDemo_(std::move(showDemo)) {}

    void begin(Lecture lecture);
    void end() { lecture_.reset(); }
    bool isActive() const { return lecture_.has_value(); }
    const Lecture& lecture() const { return *lecture_; }

    /// The clicker. With `wholePage`, it passes over what is left of the page.
    void turn(Ui& ui, bool forwards, bool wholePage = false);
    /// Does what its controls were asked to in this frame. Call it once nothing is being drawn from the old demo.
    void endFrame(Ui& ui);

    /// What the page is about, for `Ui::featured`.
    std::set<std::string> featured() const;
    /// The page's own switches for presenting, or null if it leaves them to the teacher.
    std::set<std::string>* switches() { return switches_ ? &*switches_ : nullptr; }

    /// All the page's words, and if `hasControls` the tools under them.
    Panel panel(Ui& ui, bool hasControls);
    /// What the class must read just now: the page's point, or its question and then the answer.
    Strip lead(Ui& ui);
    std::vector<Tool> tools(Ui& ui);

private:
    struct Paragraph {
        enum class Kind : std::uint8_t { Plain, Question, Answer };
        std::string text;
        Kind kind;
    };

    void arrive(bool isNewPage, bool plays);
    static std::vector<Paragraph> leadOf(const Lecture& lecture, Language language);
    static double heightOf(const Ui& ui, const std::vector<Paragraph>& paragraphs, double width, double gap);
    void drawWords(Ui& ui, const Rect& area, const std::vector<Paragraph>& paragraphs, double gap);

    ShowDemo showDemo_;
    std::optional<Lecture> lecture_;
    std::optional<std::set<std::string>> switches_;
    std::function<void()> pending_;
    bool scrollsToAnswer_ = false;
};

}  // namespace pixelstep
