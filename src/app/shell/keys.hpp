#pragma once

#include <optional>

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

/// GLFW names a key by its place on a US keyboard. This is what the user's layout prints on it, unless that is in
/// another script.
int keyInLayout(int key, int scancode);

// Which key gives + - or ?, and with what modifier, depends on the layout. So without Control those come from the
// character that is typed, and all others from the key.
std::optional<KeyPress> pressOfKey(int key, int modifiers);
std::optional<KeyPress> pressOfCharacter(char32_t character);

}  // namespace pixelstep
