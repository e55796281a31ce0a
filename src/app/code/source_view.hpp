#pragma once

#include <map>

#include "app/widgets/controls.hpp"
#include "core/tracing/counted.hpp"
#include "study/code/syntax_colors.hpp"
#include "study/code/wrapped_rows.hpp"

namespace pixelstep {

/// What is shown on the lines of a source, which count from 1 here.
struct LineMarks {
    int current = 0;
    int faulty = 0;
    std::set<int> ran{};
    std::set<int> breakpoints{};
    std::map<int, std::string> asides{};  ///< In grey after the line's end.
};

/// Source text in colour, wrapped, with line numbers and a scroll bar. It draws only the rows in sight.
class SourceView {
public:
    /// Call it once a frame, before all else: it places the view, and scrolls it by the wheel and the bar.
    void layOut(Ui& ui, const std::string& id, const Rect& area, const TextBuffer& buffer, bool isPython);
    void paint(Ui& ui, const TextBuffer& buffer, const LineMarks& marks, bool hasCaret) const;

    const Rect& gutter() const { return gutter_; }
    const Rect& page() const { return page_; }
    std::int64_t linesInSight() const { return floorToInt(rowsInSight()); }
    /// From 0. Nothing below the last.
    std::optional<std::size_t> lineAt(Vec2 screen) const;
    std::size_t placeAt(const TextBuffer& buffer, Vec2 screen) const;
    Rect caretOf(const TextBuffer& buffer) const;

    void revealCaret(const TextBuffer& buffer);
    /// From 0, with a few lines round it.
    void revealLine(const TextBuffer& buffer, std::size_t line);

    /// The height that would show all of the text that was last laid out.
    double naturalHeight() const { return cell_.y * static_cast<double>(rows_.size() + 1); }

private:
    std::size_t rowAt(double screenY) const;
    Vec2 cornerOf(std::size_t row, std::size_t cell) const;
    double rowsInSight() const { return page_.size().y / cell_.y; }
    void scrollTo(double row);
    void followScrollBar(Ui& ui, const std::string& id, const Rect& track);
    void paintGutter(Ui& ui, std::size_t index, const LineMarks& marks) const;
    void paintSelection(Ui& ui, const TextBuffer& buffer, std::size_t index) const;
    void paintText(Ui& ui, std::size_t index) const;

    // The text, and what has been worked out from it.
    std::string text_;
    bool isPython_ = false;
    std::size_t columns_ = 0;
    std::vector<Syntax> syntax_;
    WrappedRows rows_;

    double firstRow_ = 0;
    Vec2 cell_{1, 1};
    Rect gutter_;
    Rect page_;
};

}  // namespace pixelstep
