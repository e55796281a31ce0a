#pragma once

#include <map>

#include "app/widgets/controls.hpp"
#include "core/counted.hpp"
#include "study/code/syntax_colors.hpp"
#include "study/code/text_buffer.hpp"

namespace pixelstep {

/// What is shown on the lines of a source, which count from 1 here.
struct LineMarks {
    int current = 0;
    int faulty = 0;
    std::set<int> ran{};
    std::set<int> breakpoints{};
    std::map<int, std::string> asides{};  ///< In grey after the line's end.
};

/// Source text in colour, with line numbers and scroll bars. It draws only the lines in sight.
class SourceView {
public:
    /// Call it once a frame, before all else: it places the view, and scrolls it by the wheel and the bars.
    void layOut(Ui& ui, const std::string& id, const Rect& area, const TextBuffer& buffer, bool isPython);
    void paint(Ui& ui, const TextBuffer& buffer, const LineMarks& marks, bool hasCaret) const;

    const Rect& gutter() const { return gutter_; }
    const Rect& page() const { return page_; }
    std::int64_t linesInSight() const { return floorToInt(page_.size().y / cell_.y); }
    /// From 0. It may be past the last.
    std::size_t lineAt(Vec2 screen) const;
    std::size_t placeAt(const TextBuffer& buffer, Vec2 screen) const;
    Rect caretOf(const TextBuffer& buffer) const;

    void revealCaret(const TextBuffer& buffer);
    /// From 0, with a few lines round it.
    void revealLine(std::size_t line);

    static double heightFor(const Ui& ui, std::size_t lines) { return ui.px(21) * static_cast<double>(lines + 1); }

private:
    Vec2 cornerOf(std::size_t line, std::size_t column) const;
    void limitScroll();
    void paintGutter(Ui& ui, std::size_t line, const LineMarks& marks) const;
    void paintSelection(Ui& ui, const TextBuffer& buffer, std::size_t line) const;
    void paintText(Ui& ui, const TextBuffer& buffer, std::size_t line) const;

    std::string colored_;  ///< The text that `syntax_` and `size_` are of.
    bool isPython_ = false;
    std::vector<Syntax> syntax_;
    Vec2 size_{0, 1};  ///< This and the scroll are in columns and lines.
    Vec2 scroll_;
    Vec2 cell_{1, 1};
    Rect gutter_;
    Rect page_;
};

}  // namespace pixelstep
