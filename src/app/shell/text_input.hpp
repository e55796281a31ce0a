#pragma once

#include <string>

#include "core/plane/geometry.hpp"

// For a control of our own that is typed into.

namespace pixelstep {

/// The characters of this frame, from the keyboard or an input method.
std::u32string typedCharacters();
/// Call it in each frame that has a caret. It makes `isTyping` true, and puts an input method's window beside it.
void askForText(const Rect& caret);
/// Whether a menu or a dialog is open.
bool isPopupOpen();
/// Whether the mouse is over what is being drawn, with no menu or dialog in between.
bool hasMouse();
void showTextCursor();

}  // namespace pixelstep
