#pragma once

#include <optional>

#include "app/canvas/canvas_shader.hpp"
#include "app/launch.hpp"
#include "app/modes/compare_mode.hpp"
#include "app/modes/step_mode.hpp"
#include "app/shell/window.hpp"

namespace pixelstep {

/// The window with everything in it.
class Application final : public Host {
public:
    explicit Application(Launch launch);

    /// Takes the input that has come, and draws once. With `keep`, also reads the picture back into it.
    void frame(Framebuffer* keep = nullptr);
    /// Sleeps for as long as the picture would not change.
    void waitForChange();
    /// Draws until the picture has settled, and returns it.
    Framebuffer settledPicture();

    Window& window() { return window_; }
    Ui& ui() { return ui_; }
    StepMode& stepper() { return stepper_; }
    CompareMode& comparer() { return comparer_; }
    const Mode& mode() const { return *mode_; }

    void stepThrough(Session session, Mode* returnTo) override;
    void compare(Comparison comparison, const std::string& remark) override;
    void show(Mode& mode) override { mode_ = &mode; }
    /// What dropping a file on the window does. Throws an `InputError` if it cannot be opened.
    void openFile(const std::string& path);

private:
    void followKey(KeyPress key);
    void drawTopBar(Rect area);
    void saveScreenshot();
    void followEvents(const Window::Events& events);
    void judgePrintedPixels(const std::string& text);

    Window window_;
    CanvasShader shader_;
    Ui ui_;
    StepMode stepper_;
    CompareMode comparer_{*this};
    Mode* mode_ = &stepper_;
    bool showsKeys_ = false;
    bool wantsScreenshot_ = false;
};

}  // namespace pixelstep
