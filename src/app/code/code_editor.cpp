#include "app/code/code_editor.hpp"

#include <utility>

#include "app/shell/text_input.hpp"
#include "core/base/unicode.hpp"

namespace pixelstep {
namespace {

using Motion = TextBuffer::Motion;

std::optional<Motion> motionOf(KeyPress key) {
    switch (key.code) {
        case KeyPress::Left:
        case KeyPress::Backspace: return key.control ? Motion::WordLeft : Motion::Left;
        case KeyPress::Right:
        case KeyPress::Delete: return key.control ? Motion::WordRight : Motion::Right;
        case KeyPress::Home: return key.control ? Motion::Start : Motion::LineStart;
        case KeyPress::End: return key.control ? Motion::End : Motion::LineEnd;
        default: return std::nullopt;
    }
}

void followShortcut(TextBuffer& buffer, KeyPress key) {
    if (key.isControl('A')) buffer.select({0, buffer.text().size()});
    if (key.isControl('V')) buffer.paste(clipboardText());
    if (key.isControl('Z') && !key.shift) buffer.undo();
    if (key.isControl('Y') || (key.isControl('Z') && key.shift)) buffer.redo();
    if (buffer.selection().empty()) return;
    if (key.isControl('C') || key.isControl('X')) copyToClipboard(buffer.selectedText());
    if (key.isControl('X')) buffer.paste("");
}

}  // namespace

bool CodeEditor::takeKey(KeyPress key) {
    if (!hasFocus_ || (key.code >= KeyPress::F1 && key.code <= KeyPress::F12)) return false;
    // Windows reports AltGr, which types braces on many keyboards, as Ctrl and Alt.
    if (key.control && Mouse::now().alt) return true;
    const bool isShortcut = key.control && key.code < KeyPress::Escape;
    if (isShortcut && std::string_view("ACVXYZ").find(static_cast<char>(key.code)) == std::string_view::npos)
        return false;
    if (key.code < KeyPress::FirstModifier) keys_.push_back(key);
    return true;
}

void CodeEditor::followKeys(TextBuffer& buffer) {
    hasFocus_ = hasFocus_ && wasDrawn_ && !isPopupOpen();
    wasDrawn_ = false;
    // A frame's input ends with its key press, so its characters came first.
    for (const char32_t character : hasFocus_ ? typedCharacters() : U"") {
        std::string typed;
        appendUtf8(typed, character);
        buffer.type(typed);
        followsCaret_ = true;
    }
    for (const KeyPress key : std::exchange(keys_, {})) followKey(buffer, key);
}

void CodeEditor::followKey(TextBuffer& buffer, KeyPress key) {
    followsCaret_ = followsCaret_ || !(key.isControl('A') || key.isControl('C') || key.is(KeyPress::Escape));
    if (const std::optional<Motion> motion = motionOf(key)) {
        const bool erases = key.code == KeyPress::Backspace || key.code == KeyPress::Delete;
        return erases ? buffer.erase(*motion) : buffer.move(*motion, key.shift);
    }
    switch (key.code) {
        case KeyPress::Up: return buffer.moveLines(-1, key.shift);
        case KeyPress::Down: return buffer.moveLines(1, key.shift);
        case KeyPress::PageUp: return buffer.moveLines(-view_.linesInSight(), key.shift);
        case KeyPress::PageDown: return buffer.moveLines(view_.linesInSight(), key.shift);
        case KeyPress::Enter: return buffer.breakLine();
        case KeyPress::Tab: return buffer.indent(key.shift);
        case KeyPress::Escape: hasFocus_ = false; return;
        default: return followShortcut(buffer, key);
    }
}

void CodeEditor::followMouse(const Touch& state, TextBuffer& buffer) {
    const Mouse mouse = Mouse::now();
    if (state.hovered) showTextCursor();
    if (state.pressed) {
        hasFocus_ = true;
        isSelectingWord_ = state.doubleClicked;
        buffer.moveTo(view_.placeAt(buffer, mouse.at), mouse.shift);
        if (state.doubleClicked) buffer.select(buffer.wordAt(buffer.caret()));
    } else if (state.dragged && !isSelectingWord_) {
        claimDrag();
        buffer.moveTo(view_.placeAt(buffer, mouse.at), true);
        followsCaret_ = true;
    }
}

std::optional<int> CodeEditor::draw(Ui& ui, const Rect& area, TextBuffer& buffer, bool isPython,
                                    const LineMarks& marks) {
    wasDrawn_ = true;
    if (Mouse::hasGoneDown() && !area.contains(Mouse::now().at)) hasFocus_ = false;
    ui.box(area, ui.palette().paper, ui.px(6));
    view_.layOut(ui, "editor", inset(area, ui.px(2), ui.px(3)), buffer, isPython);
    const bool isMarginClicked = touch(ui, "editor/margin", view_.gutter()).clicked;
    followMouse(touch(ui, "editor", view_.page()), buffer);
    if (lineToReveal_ > 0) view_.revealLine(buffer, std::exchange(lineToReveal_, 0) - 1);
    if (std::exchange(followsCaret_, false)) view_.revealCaret(buffer);

    view_.paint(ui, buffer, marks, hasFocus_);
    ui.frame(area, hasFocus_ ? ui.palette().accent : ui.palette().rule, ui.px(6), hasFocus_ ? 1.5 * ui.scale : 1);
    if (hasFocus_) askForText(view_.caretOf(buffer));
    const std::optional<std::size_t> line = isMarginClicked ? view_.lineAt(Mouse::now().at) : std::nullopt;
    return line ? std::optional(static_cast<int>(*line + 1)) : std::nullopt;
}

}  // namespace pixelstep
