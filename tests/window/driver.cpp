#include "window/driver.hpp"

#include <glad/gl.h>

#include "io/files.hpp"
#include "support/command.hpp"
#include "support/paths.hpp"
#include "window/callbacks.hpp"

namespace pixelstep::test {
namespace {

Launch sized(Launch launch, Point size) {
    launch.size = size;
    return launch;
}

std::string moveCommand(Vec2 screen) {
    return "mousemove " + std::to_string(floorToInt(screen.x)) + " " + std::to_string(floorToInt(screen.y));
}

}  // namespace

// With no window manager, the window lies at the screen's corner, and keys go to the window under the mouse.
Driver::Driver(Launch launch, Point size) : app_(sized(std::move(launch), size)) {
    moveTo({200, 4});
}

void Driver::settle() {
    picture_ = app_.settledPicture();
    EXPECT_EQ(glGetError(), GL_NO_ERROR);
}

void Driver::send(const std::string& command) {
    // Asking where the mouse is waits for the server, which by then has sent all the events before.
    const CommandResult result = shell("xdotool " + command + " && xdotool getmouselocation");
    ASSERT_EQ(result.status, 0) << result.out;
    settle();
}

// GLFW takes two presses of a key in one millisecond for a duplicate, hence the delays.
void Driver::press(const std::string& keys) {
    send("key --delay 6 " + keys);
}

void Driver::type(const std::string& text) {
    send("type --delay 6 -- '" + text + "'");
}

void Driver::paste(const std::string& text) {
    // xclip stays behind to serve the clipboard, and is ready once the text can be read back.
    const ScratchFolder folder;
    writeFile(folder / "text", text);
    const std::string file = "'" + folder / "text" + "'";
    shell("(xclip -selection clipboard <" + file + " >/dev/null 2>&1; for i in $(seq 200); do " +
          "xclip -o -selection clipboard | cmp -s - " + file + " && break; sleep 0.02; done)");
    press("ctrl+v");
}

void Driver::moveTo(Vec2 screen) {
    send(moveCommand(screen));
}

void Driver::click(Vec2 screen, int button) {
    send(moveCommand(screen) + " mousedown " + std::to_string(button) + " mouseup " + std::to_string(button));
}

bool Driver::tryUse(const std::string& control) {
    std::vector<std::string> menus;
    for (const auto& [name, place] : app_.ui().landmarks) {
        if ((name.ends_with("/more") && name != "key/more") || name == "present/panels" || name == "draw" ||
            name == "modes")
            menus.push_back(name);
    }
    for (const std::string& menu : menus) {
        if (shows(control)) break;
        click(menu);
        if (!shows(control)) press("Escape");
    }
    if (!shows(control)) return false;
    // A long menu scrolls.
    for (int turn = 0; turn < 30 && placeOf(control).y > app_.window().size().y - 20 && keysAreTaken(); ++turn)
        click(Vec2{placeOf(control).x, app_.window().size().y - 40}, 5);
    click(control);
    return true;
}

void Driver::drag(Vec2 from, Vec2 to) {
    send(moveCommand(from) + " mousedown 1");
    moveTo(0.5 * (from + to));
    send(moveCommand(to) + " mouseup 1");
}

void Driver::drop(const std::string& path) {
    const char* name = path.c_str();
    installed(glfwSetDropCallback)(glfwGetCurrentContext(), 1, &name);
    settle();
}

Vec2 Driver::placeOf(const std::string& landmark) {
    if (!shows(landmark)) throw std::runtime_error("the window does not show " + landmark);
    return app_.ui().landmarks.at(landmark).center();
}

Color Driver::colorAt(Vec2 screen) const {
    return picture_.at(floorToInt(screen.x), picture_.height() - 1 - floorToInt(screen.y));
}

PixelSet Driver::cellsColored(Color color, const Viewport& view) const {
    // Marks and labels cover parts of a cell, so a grid of samples votes.
    const PixelBox cells = PixelBox::around(view.pixelAt(view.screen.low()), view.pixelAt(view.screen.high()));
    PixelSet colored;
    for (std::int64_t y = cells.ymin; y <= cells.ymax; ++y) {
        for (std::int64_t x = cells.xmin; x <= cells.xmax; ++x) {
            int votes = 0;
            for (int i = 0; i < 25; ++i) {
                const Vec2 sample = view.toScreen(toVec2(Point{x, y}) + 0.17 * toVec2(Point{i % 5 - 2, i / 5 - 2}));
                votes += view.screen.contains(sample) && colorAt(sample) == color ? 1 : 0;
            }
            if (votes >= 6) colored.insert({x, y});
        }
    }
    return colored;
}

}  // namespace pixelstep::test
