#pragma once

#include <optional>

#include "app/canvas/camera.hpp"
#include "app/layout/screen.hpp"
#include "study/sketch.hpp"

namespace pixelstep {

/// Draws a new polygon, hole, window, curve, line or circle with the mouse or a finger, on a clean grid that takes
/// the place of the run's picture until it is done.
class SketchPad {
public:
    /// Takes the new input, or throws an `InputError` to refuse it; the sketch then stays.
    using Accept = std::function<void(const Input&)>;
    SketchPad(Camera& camera, Accept accept) : camera_(camera), accept_(std::move(accept)) {}

    bool isActive() const { return sketch_.has_value(); }
    void cancel() { sketch_.reset(); }

    /// Adds the menu of what can be drawn, if anything can.
    void addTool(const Ui& ui, const Input& input, std::vector<Tool>& tools);
    /// While it is active, its own title, tools, sentence and picture replace those of the screen. It ends if the
    /// input has changed under it.
    void takeOver(Ui& ui, const Input& input, Screen& screen);
    /// Returns whether the key was its own.
    bool followKey(KeyPress key);

private:
    void begin(const Input& input, Sketch::Target target);
    void finish();
    std::string hint(const Texts& texts) const;
    void draw(Ui& ui, const Rect& area);
    void followMouse(Ui& ui, const Touch& state, Vec2 at);

    Camera& camera_;
    Accept accept_;
    std::optional<Sketch> sketch_;
    bool wasHeld_ = false;
};

}  // namespace pixelstep
