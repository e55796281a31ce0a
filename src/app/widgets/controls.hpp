#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "app/widgets/ui.hpp"

namespace pixelstep {

// Controls are placed in a given rectangle. `id` tells each from its neighbours, and names its landmark.

/// What the mouse is doing.
struct Mouse {
    Vec2 at;
    Vec2 moved;
    double wheel = 0;
    bool shift = false;
    bool alt = false;

    static Mouse now();
    static bool hasGoneDown();  ///< In this frame.
    static bool isDown();
};

/// What the mouse is doing to one area.
struct Touch {
    bool hovered = false;
    bool pressed = false;  ///< The left button went down this frame.
    bool held = false;
    bool clicked = false;  ///< Released over the area, with no drag.
    bool rightClicked = false;
    bool doubleClicked = false;
    bool dragged = false;  ///< Held, and moved by more than a click trembles.
};

/// An invisible control. One made later does not take the mouse from it, so make small ones first.
Touch touch(Ui& ui, const std::string& id, const Rect& area);
void showHandCursor();
void showResizeCursor(bool isSideways);
void tooltip(Ui& ui, std::string_view text);

/// `Idle` is for a button that has nothing to do just now.
enum class Look : std::uint8_t { Plain, Primary, Selected, Quiet, Idle };
enum class Icon : std::uint8_t {
    First,
    Back,
    Play,
    Pause,
    Forward,
    Last,
    Open,
    Closed,
    Sidebar,
    Cross,
    More,
    Check,
    Undo,
    Redo
};

void drawIcon(Ui& ui, Icon icon, Vec2 center, Color color);
double buttonWidth(const Ui& ui, std::string_view label);
bool button(Ui& ui, const std::string& id, const Rect& area, std::string_view label, Look look = Look::Plain,
            std::string_view hint = {});
bool iconButton(Ui& ui, const std::string& id, const Rect& area, Icon icon, std::string_view hint,
                Look look = Look::Plain, std::string_view label = {});

/// Returns the option that was picked. The options' landmarks are "id/0", "id/1", …
std::optional<std::size_t> dropdown(Ui& ui, const std::string& id, const Rect& area, std::string_view shown,
                                    const std::vector<std::string>& options, std::optional<std::size_t> selected);

// Its parts: a button with an arrow, and a list that opens beside an area.
bool menuButton(Ui& ui, const std::string& id, const Rect& area, std::string_view shown, Look look = Look::Plain);
void openList(const std::string& id);
bool isListOpen(const std::string& id);
std::optional<std::size_t> drawList(Ui& ui, const std::string& id, const Rect& area,
                                    const std::vector<std::string>& options,
                                    const std::function<bool(std::size_t)>& isOn);

struct FieldEvents {
    bool edited = false;
    bool entered = false;
    bool active = false;
};
struct FieldOptions {
    std::string hint{};
    Font font = Font::Body;
    bool isMultiline = false;
    bool isFaulty = false;
    bool takesFocus = false;
};
FieldEvents textField(Ui& ui, const std::string& id, const Rect& area, std::string& text,
                      const FieldOptions& options = {});

/// A bar that shows a share from 0 to 1. Returns the share under the mouse while it is held.
std::optional<double> slider(Ui& ui, const std::string& id, const Rect& area, double share);

/// What a scroll bar takes of an area's width, with the gap beside it.
inline double scrollBarWidth(const Ui& ui) {
    return ui.px(11);
}

/// Draws `content` into an area as tall as `contentHeight`, with a scroll bar if that is more than fits.
void scrolling(const std::string& id, const Rect& area, double contentHeight, const std::function<void(Rect)>& content);

// A finger has no wheel, so a drag that no control has a use for scrolls what it is over.
void claimDrag();
/// How far a drag that began in the area has just moved down, unless it is claimed.
double takeDragOver(const Rect& area);
void followScrollingDrag(const Rect& area);

/// Within `scrolling`, brings an area into the middle.
void scrollTo(const Rect& area);

/// A dialog in the middle of the window, closed by Escape, its cross, or a click beside it.
/// `content` gets the area below the title and returns the height that it used.
void dialog(Ui& ui, const std::string& id, bool& isOpen, std::string_view title, double width,
            const std::function<double(Rect)>& content);

std::string clipboardText();
void copyToClipboard(const std::string& text);

bool isTyping();
/// Whether keys are going to a text field, a menu or a dialog.
bool keysAreTaken();

}  // namespace pixelstep
