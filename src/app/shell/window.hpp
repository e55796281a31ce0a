#pragma once

#include <array>
#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "app/shell/keys.hpp"
#include "app/shell/monitors.hpp"
#include "app/shell/offscreen_frame.hpp"

struct GLFWwindow;

namespace pixelstep {

/// The first line of a shader, for the kind of OpenGL that windows have here.
const char* glslVersionLine();

/// The operating system's window, with its OpenGL context and Dear ImGui attached. One exists at a time.
class Window {
public:
    /// What happened since the last frame.
    struct Events {
        std::vector<KeyPress> keys;
        std::vector<std::string> droppedFiles;
    };

    /// Throws an `InputError` if there is no display or no OpenGL 3.3.
    Window(std::optional<Point> size, bool isVisible);
    ~Window();
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;

    /// In the screen's own pixels, as all our lengths are. On Wayland one of the window's units may be several.
    Vec2 size() const;
    /// On the desktop. Nothing where the system does not say.
    std::optional<Xy<int>> center() const;
    double monitorScale() const;
    /// Whether the user has asked to close it since the last call.
    bool takeCloseRequest();
    /// A page fills the screen that it is on, and needs none named.
    void fill(const std::optional<Monitor>& monitor);
    void leaveFullScreen();

    /// Sleeps until something happens or the time is up; with no time given, for as long as it takes.
    void waitForEvents(std::optional<double> seconds);
    /// Whether there is input that the picture has not yet caught up with.
    bool isUnsettled() const { return framesToSettle_ > 0 || !queue_.empty(); }

    Events beginFrame();
    void endFrame(Color background);
    /// The frame last ended, read back from OpenGL.
    Framebuffer readPixels() const { return frame_->read(); }
    void present();
    /// Call it when the OpenGL context has been lost, and is back.
    void restore();

    // For a frame that is held up; see `Waiting`.
    /// Shows the last frame again, with a card whose top left is at `corner`.
    void presentUnder(const Framebuffer& card, Vec2 corner, Color background);
    std::size_t queuedEvents() const { return queue_.size(); }
    /// Whether Escape or a button has been pressed since that many events were queued, or the window is to close.
    bool takeCancel(const Rect& button, std::size_t firstEvent);

private:
    struct Event {
        enum class Kind : std::uint8_t { Key, Character, Button, Move, Scroll };
        Kind kind;
        int code = 0;
        int scancode = 0;
        int action = 0;
        int modifiers = 0;
        Vec2 position{};
    };

    static Window& of(GLFWwindow* handle);
    void listen();
    void enqueue(const Event& event);
    void deliver(const Event& event);

    GLFWwindow* handle_ = nullptr;
    std::optional<Box<int>> windowed_;  ///< Its place on the desktop, while it fills the screen.
    std::optional<OffscreenFrame> frame_;
    std::deque<Event> queue_;
    Events events_;
    int framesToSettle_ = 3;
    Vec2 mouse_;
    std::array<bool, 3> buttons_{};
};

}  // namespace pixelstep
