#pragma once

#include "app/code/source_view.hpp"
#include "app/shell/keys.hpp"

namespace pixelstep {

/// Works a `TextBuffer` with the mouse and the keyboard.
class CodeEditor {
public:
    /// Returns the number of a line whose margin was clicked.
    std::optional<int> draw(Ui& ui, const Rect& area, TextBuffer& buffer, bool isPython, const LineMarks& marks);
    /// Says whether the key is the editor's. It is carried out by `followKeys`.
    bool takeKey(KeyPress key);
    /// Call it once a frame, before `draw`.
    void followKeys(TextBuffer& buffer);

    /// It loses the focus to Escape, a click elsewhere, a menu or a dialog, and by not being drawn.
    bool hasFocus() const { return hasFocus_; }
    void focus() { hasFocus_ = wasDrawn_ = true; }
    /// From 1.
    void reveal(int line) { lineToReveal_ = line; }

private:
    void followKey(TextBuffer& buffer, KeyPress key);
    void followMouse(const Touch& state, TextBuffer& buffer);

    SourceView view_;
    std::vector<KeyPress> keys_;
    bool hasFocus_ = false;
    bool wasDrawn_ = false;
    bool followsCaret_ = false;
    bool isSelectingWord_ = false;
    int lineToReveal_ = 0;
};

}  // namespace pixelstep
