#pragma once

#include <string>

#include "app/application.hpp"
#include "support/runs.hpp"

namespace pixelstep::test {

/// The real window, worked through the X server by xdotool, as a user would work it. Each action returns once the
/// window has drawn its result.
class Driver {
public:
    explicit Driver(Launch launch, Point size = {1280, 720});
    explicit Driver(const std::string& command) : Driver(Launch(Session(inputOf(command)))) {}

    Application& app() { return app_; }
    Session& session() { return app_.stepper().session(); }

    /// In xdotool's spelling, such as "shift+Right"; several may be separated by spaces.
    void press(const std::string& keys);
    void type(const std::string& text);
    /// Through the clipboard, for characters that are not on the keyboard.
    void paste(const std::string& text);
    void moveTo(Vec2 screen);
    void click(Vec2 screen, int button = 1);
    void click(const std::string& landmark, int button = 1) { click(placeOf(landmark), button); }
    /// Clicks a control that may be in one of the toolbars' menus. Returns false if it is in none.
    bool tryUse(const std::string& control);
    void use(const std::string& control) { ASSERT_TRUE(tryUse(control)) << control; }
    void drag(Vec2 from, Vec2 to);
    /// xdotool cannot drag a file, so this goes straight to the window.
    void drop(const std::string& path);
    /// Any xdotool command.
    void send(const std::string& command);

    bool shows(const std::string& landmark) { return app_.ui().landmarks.contains(landmark); }
    Vec2 placeOf(const std::string& landmark);
    /// Where a point of the plane is on the stepper's canvas.
    Vec2 onScreen(Vec2 point) { return app_.stepper().view().toScreen(point); }

    /// From the latest picture read back from OpenGL.
    Color colorAt(Vec2 screen) const;
    /// The pixels of a view whose cells mostly show a colour.
    PixelSet cellsColored(Color color, const Viewport& view) const;
    PixelSet cellsColored(Color color) { return cellsColored(color, app_.stepper().view()); }
    void settle();

private:
    Application app_;
    Framebuffer picture_;
};

}  // namespace pixelstep::test
