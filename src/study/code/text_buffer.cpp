#include "study/code/text_buffer.hpp"

#include <algorithm>
#include <cctype>

#include "core/base/strings.hpp"
#include "core/base/unicode.hpp"

namespace pixelstep {
namespace {

enum class Sort : std::uint8_t { Space, Word, Sign };

Sort sortOf(char byte) {
    const auto code = static_cast<unsigned char>(byte);
    if (code >= 128 || byte == '_' || std::isalnum(code) != 0) return Sort::Word;
    return std::isspace(code) != 0 ? Sort::Space : Sort::Sign;
}

bool continuesCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xc0U) == 0x80;
}

/// How much of an indentation goes when it steps out once.
std::size_t lastLevelOf(std::string_view indentation, std::string_view unit) {
    if (indentation.empty()) return 0;
    if (indentation.back() == '\t') return 1;
    const std::size_t spaces = indentation.size() - (indentation.find_last_of('\t') + 1);
    return (spaces - 1) % (unit == "\t" ? TextBuffer::tabWidth : unit.size()) + 1;
}

}  // namespace

TextBuffer::TextBuffer(std::string text) : text_(std::move(text)) {
    splice(0, 0, "");
}

TextBuffer::Range TextBuffer::lineRange(std::size_t line) const {
    return {lineStarts_[line], line + 1 < lineCount() ? lineStarts_[line + 1] - 1 : text_.size()};
}

std::size_t TextBuffer::lineOf(std::size_t place) const {
    return std::upper_bound(lineStarts_.begin(), lineStarts_.end(), place) - lineStarts_.begin() - 1;
}

std::size_t TextBuffer::columnAfter(char32_t character, std::size_t column) {
    if (character == U'\t') return (column / tabWidth + 1) * tabWidth;
    return column + (isWide(character) ? 2 : 1);
}

std::size_t TextBuffer::columnOf(std::size_t place) const {
    std::size_t column = 0;
    for (std::string_view rest = textIn({lineStarts_[lineOf(place)], place}); !rest.empty();)
        column = columnAfter(popCharacter(rest), column);
    return column;
}

std::size_t TextBuffer::placeAt(std::size_t line, double column) const {
    const Range range = lineRange(std::min(line, lineCount() - 1));
    std::size_t left = 0;
    for (std::string_view rest = textIn(range); !rest.empty();) {
        const std::size_t place = range.end - rest.size();
        const std::size_t right = columnAfter(popCharacter(rest), left);
        if (2 * column < static_cast<double>(left + right)) return place;
        left = right;
    }
    return range.end;
}

TextBuffer::Range TextBuffer::selection() const {
    return {std::min(caret_, anchor_), std::max(caret_, anchor_)};
}

void TextBuffer::moveTo(std::size_t place, bool selects) {
    caret_ = std::min(place, text_.size());
    if (!selects) anchor_ = caret_;
    wantedColumn_ = columnOf(caret_);
    isTypingWord_ = false;
}

void TextBuffer::move(Motion motion, bool selects) {
    const bool dropsSelection = !selects && !selection().empty() && (motion == Motion::Left || motion == Motion::Right);
    if (dropsSelection) return moveTo(motion == Motion::Left ? selection().begin : selection().end);
    moveTo(destinationOf(motion), selects);
}

void TextBuffer::moveLines(std::int64_t count, bool selects) {
    const std::size_t column = wantedColumn_;
    const std::int64_t line = static_cast<std::int64_t>(lineOf(caret_)) + count;
    const std::size_t place = line < 0 ? 0 : placeAt(line, static_cast<double>(column));
    moveTo(line >= std::ssize(lineStarts_) ? text_.size() : place, selects);
    wantedColumn_ = column;
}

void TextBuffer::select(Range range) {
    moveTo(range.begin);
    moveTo(range.end, true);
}

TextBuffer::Range TextBuffer::wordAt(std::size_t place) const {
    const Range line = lineRange(lineOf(place));
    if (line.empty()) return line;
    const bool endsWord = place == line.end || (place > line.begin && sortOf(text_[place - 1]) == Sort::Word);
    const Sort sort = sortOf(text_[endsWord ? place - 1 : place]);
    Range word{place, place};
    while (word.begin > line.begin && sortOf(text_[word.begin - 1]) == sort) --word.begin;
    while (word.end < line.end && sortOf(text_[word.end]) == sort) ++word.end;
    return word;
}

void TextBuffer::type(std::string_view characters) {
    if (characters.empty()) return;
    Range range = selection();
    const Range indentation = indentationOf(lineOf(range.begin));
    if (characters == "}" && range.empty() && range.begin == indentation.end)
        range.begin -= lastLevelOf(textIn(indentation), indentUnit());

    const bool joins = isTypingWord_ && range.empty();
    replace(range, characters);
    if (joins) {
        history_.pop_back();
        history_[--done_ - 1].inserted += characters;
    }
    isTypingWord_ = characters.back() != ' ';
}

void TextBuffer::paste(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        const char32_t character = popCharacter(text);
        if (character == 0 || (character == U'\r' && text.starts_with('\n'))) continue;
        // Code copied from a web page is often indented with no-break spaces.
        appendUtf8(plain, character == U'\r' ? U'\n' : (character == 0xa0 ? U' ' : character));
    }
    replace(selection(), plain);
}

void TextBuffer::breakLine() {
    const Range range = selection();
    const Range indentation = indentationOf(lineOf(range.begin));
    const std::string kept = "\n" + std::string(textIn({indentation.begin, std::min(indentation.end, range.begin)}));
    const std::string_view head = trim(textIn({indentation.begin, range.begin}));
    const std::string opened = kept + (head.ends_with('{') || head.ends_with(':') ? indentUnit() : "");
    const bool partsBraces = head.ends_with('{') && text_[range.end] == '}';
    replace(range, partsBraces ? opened + kept : opened);
    moveTo(range.begin + opened.size());
}

void TextBuffer::erase(Motion motion) {
    if (!selection().empty()) return replace(selection(), "");
    std::size_t other = destinationOf(motion);
    const Range indentation = indentationOf(lineOf(caret_));
    if (motion == Motion::Left && caret_ > indentation.begin && caret_ <= indentation.end)
        other = caret_ - lastLevelOf(textIn({indentation.begin, caret_}), indentUnit());
    replace({std::min(other, caret_), std::max(other, caret_)}, "");
}

void TextBuffer::indent(bool outwards) {
    const std::string unit = indentUnit();
    const Range selected = selection();
    if (selected.empty() && !outwards) return replace(selected, unit.substr(columnOf(caret_) % unit.size()));

    const std::size_t first = lineOf(selected.begin);
    const std::size_t last = lineOf(selected.empty() ? selected.end : selected.end - 1);
    const Range block{lineStarts_[first], lineRange(last).end};
    std::string shifted;
    for (std::size_t line = first; line <= last; ++line) {
        const Range indentation = indentationOf(line);
        std::string_view kept = textIn(indentation);
        if (outwards) kept.remove_suffix(lastLevelOf(kept, unit));
        shifted.append(kept).append(outwards || lineRange(line).empty() ? "" : unit);
        shifted.append(textIn({indentation.end, lineRange(line).end})).append(line < last ? "\n" : "");
    }
    const std::size_t toLineEnd = std::min(block.end - std::min(block.end, caret_), shifted.size());
    replace(block, shifted);
    const std::size_t end = block.begin + shifted.size();
    selected.empty() ? moveTo(end - toLineEnd) : select({block.begin, end});
}

void TextBuffer::undo() {
    if (!canUndo()) return;
    const Edit& edit = history_[--done_];
    splice(edit.at, edit.inserted.size(), edit.removed);
    select({edit.anchorBefore, edit.caretBefore});
}

void TextBuffer::redo() {
    if (!canRedo()) return;
    const Edit& edit = history_[done_++];
    splice(edit.at, edit.removed.size(), edit.inserted);
    moveTo(edit.at + edit.inserted.size());
}

std::string_view TextBuffer::textIn(Range range) const {
    return std::string_view(text_).substr(range.begin, range.end - range.begin);
}

std::size_t TextBuffer::destinationOf(Motion motion) const {
    const std::size_t line = lineOf(caret_);
    std::size_t place = caret_;
    switch (motion) {
        case Motion::Left: return before(place);
        case Motion::Right: return after(place);
        case Motion::WordLeft:
            while (place > 0 && sortOf(text_[place - 1]) == Sort::Space) --place;
            for (const std::size_t end = place; place > 0 && sortOf(text_[place - 1]) == sortOf(text_[end - 1]);)
                --place;
            return place;
        case Motion::WordRight:
            while (place < text_.size() && sortOf(text_[place]) == Sort::Space) ++place;
            for (const Sort sort = sortOf(text_[place]); place < text_.size() && sortOf(text_[place]) == sort;) ++place;
            return place;
        case Motion::LineStart: return place == indentationOf(line).end ? lineStarts_[line] : indentationOf(line).end;
        case Motion::LineEnd: return lineRange(line).end;
        case Motion::Start: return 0;
        case Motion::End: return text_.size();
    }
    return place;
}

std::size_t TextBuffer::before(std::size_t place) const {
    while (place > 0 && continuesCharacter(text_[--place])) {
    }
    return place;
}

std::size_t TextBuffer::after(std::size_t place) const {
    while (place < text_.size() && continuesCharacter(text_[++place])) {
    }
    return place;
}

TextBuffer::Range TextBuffer::indentationOf(std::size_t line) const {
    return {lineStarts_[line], std::min(text_.find_first_not_of(" \t", lineStarts_[line]), text_.size())};
}

std::string TextBuffer::indentUnit() const {
    for (std::size_t line = 0; line < lineCount(); ++line) {
        const std::string_view indentation = textIn(indentationOf(line));
        if (indentation.starts_with('\t')) return "\t";
        // One space is most often the inside of a comment.
        if (indentation.size() > 1) return std::string(std::min(indentation.size(), tabWidth), ' ');
    }
    return std::string(tabWidth, ' ');
}

void TextBuffer::replace(Range range, std::string_view text) {
    if (textIn(range) != text || !selection().empty()) {
        history_.erase(history_.begin() + static_cast<std::ptrdiff_t>(done_++), history_.end());
        history_.push_back({range.begin, std::string(textIn(range)), std::string(text), caret_, anchor_});
        splice(range.begin, range.end - range.begin, text);
    }
    moveTo(range.begin + text.size());
}

void TextBuffer::splice(std::size_t at, std::size_t length, std::string_view text) {
    text_.replace(at, length, text);
    lineStarts_.assign(1, 0);
    for (std::size_t end = text_.find('\n'); end != std::string::npos; end = text_.find('\n', end + 1))
        lineStarts_.push_back(end + 1);
}

std::size_t lineAfterEdit(std::string_view before, std::string_view after, std::size_t line) {
    const auto breaksIn = [](std::string_view text) {
        return static_cast<std::size_t>(std::count(text.begin(), text.end(), '\n'));
    };
    const auto sameAtEnd = static_cast<std::size_t>(
        std::mismatch(before.rbegin(), before.rend(), after.rbegin(), after.rend()).first - before.rbegin());
    before.remove_suffix(sameAtEnd);
    after.remove_suffix(sameAtEnd);
    // The line on which the unchanged end begins has moved with it only if it is there whole.
    const std::size_t firstMoved = breaksIn(before) + (before.empty() || before.back() == '\n' ? 0 : 1);
    return line >= firstMoved ? line - breaksIn(before) + breaksIn(after) : std::min(line, breaksIn(after));
}

}  // namespace pixelstep
