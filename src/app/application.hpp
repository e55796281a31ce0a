#pragma once

#include <optional>

#include "app/canvas/canvas_shader.hpp"
#include "app/launch.hpp"
#include "app/modes/step_mode.hpp"
#include "app/shell/window.hpp"

namespace pixelstep {

/// The window with everything in it.
class Application {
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

private:
    void followKey(KeyPress key);
    void drawTopBar(Rect area);
    void saveScreenshot();

    Window window_;
    CanvasShader shader_;
    Ui ui_;
    StepMode stepper_;
    Mode* mode_ = &stepper_;
    bool showsKeys_ = false;
    bool wantsScreenshot_ = false;
};

}  // namespace pixelstep
