#pragma once

namespace pixelstep {

/// A key that was pressed or is repeating. Keys come from GLFW, whose codes do not change between versions of
/// Dear ImGui.
struct KeyPress {
    /// A letter is its capital, and other printing keys are their own character.
    enum Code : int {
        Escape = 256,
        Enter,
        Tab,
        Backspace,
        Insert,
        Delete,
        Right,
        Left,
        Down,
        Up,
        PageUp,
        PageDown,
        Home,
        End,
        F1 = 290,
        F5 = 294,
        F11 = 300,
        F12,
        FirstModifier = 340
    };

    int code = 0;
    bool shift = false;
    bool control = false;

    bool is(int key) const { return code == key && !control; }
    bool isControl(int key) const { return code == key && control; }
};

}  // namespace pixelstep
