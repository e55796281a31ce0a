#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace pixelstep {

/// The text of an editor, with its caret, selection and undo. Places are offsets into UTF-8, and lines count from 0.
/// Columns are the cells of a grid: a tab goes to the next stop, and a Chinese character takes two.
class TextBuffer {
public:
    enum class Motion : std::uint8_t { Left, Right, WordLeft, WordRight, LineStart, LineEnd, Start, End };
    struct Range {
        std::size_t begin = 0;
        std::size_t end = 0;
        bool empty() const { return begin == end; }
    };
    static constexpr std::size_t tabWidth = 4;

    explicit TextBuffer(std::string text = {});

    const std::string& text() const { return text_; }
    std::size_t lineCount() const { return lineStarts_.size(); }
    /// Without its end.
    Range lineRange(std::size_t line) const;
    std::size_t lineOf(std::size_t place) const;
    std::size_t columnOf(std::size_t place) const;
    /// The place on a line that is nearest to a column.
    std::size_t placeAt(std::size_t line, double column) const;
    /// The column after a character that begins at one.
    static std::size_t columnAfter(char32_t character, std::size_t column);

    std::size_t caret() const { return caret_; }
    Range selection() const;
    std::string selectedText() const { return std::string(textIn(selection())); }

    // With `selects`, the selection's other end stays where it is.
    void moveTo(std::size_t place, bool selects = false);
    void move(Motion motion, bool selects = false);
    /// Keeps to its column across shorter lines.
    void moveLines(std::int64_t count, bool selects = false);
    void select(Range range);
    Range wordAt(std::size_t place) const;

    /// A closing brace that begins a line steps back out of its block. A word is undone at once.
    void type(std::string_view characters);
    /// Takes any line ends.
    void paste(std::string_view text);
    /// Keeps the indentation, and adds to it after a brace or a colon.
    void breakLine();
    /// Erases the selection, or else from the caret to where a motion leads.
    void erase(Motion motion);
    /// The selected lines; with no selection, indenting inserts at the caret.
    void indent(bool outwards);

    bool canUndo() const { return done_ > 0; }
    bool canRedo() const { return done_ < history_.size(); }
    void undo();
    void redo();

private:
    struct Edit {
        std::size_t at;
        std::string removed;
        std::string inserted;
        std::size_t caretBefore;
        std::size_t anchorBefore;
    };

    std::string_view textIn(Range range) const;
    std::size_t destinationOf(Motion motion) const;
    std::size_t before(std::size_t place) const;
    std::size_t after(std::size_t place) const;
    Range indentationOf(std::size_t line) const;
    /// A tab, or as many spaces as the text already uses.
    std::string indentUnit() const;
    void replace(Range range, std::string_view text);
    void splice(std::size_t at, std::size_t length, std::string_view text);

    std::string text_;
    std::vector<std::size_t> lineStarts_;
    std::size_t caret_ = 0;
    std::size_t anchor_ = 0;
    std::size_t wantedColumn_ = 0;
    std::vector<Edit> history_;
    std::size_t done_ = 0;
    bool isTypingWord_ = false;
};

/// Where a line of one text stands in an edited one, so that a breakpoint stays with its statement.
std::size_t lineAfterEdit(std::string_view before, std::string_view after, std::size_t line);

}  // namespace pixelstep
