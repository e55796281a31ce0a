#pragma once

#include <optional>

#include "app/canvas/brush_editor.hpp"
#include "app/canvas/camera.hpp"
#include "app/canvas/handle_editor.hpp"
#include "app/canvas/hover.hpp"
#include "app/canvas/steering.hpp"
#include "view/pixel_layer.hpp"

namespace pixelstep {

/// The picture of one run: its framebuffer magnified, with rulers, marks and handles.
class Canvas {
public:
    struct Events {
        std::optional<Input> edited;
        std::optional<std::size_t> stepClicked;  ///< The step that writes the pixel clicked.
        std::optional<Point> pixelClicked;
        std::optional<Point> pixelRightClicked;
    };

    /// Draws in the screen that the camera has been aimed at. `overlay` adds marks with finished captions.
    Events draw(Ui& ui, Camera& camera, const Readout& readout, HoverLink& hover, const Marks& overlay = {});

private:
    void followPixel(Ui& ui, const Viewport& view, const Readout& readout);
    void drawLoupe(Ui& ui, const Viewport& loupe, const Readout& readout);

    PixelLayer picture_;
    PixelLayer magnified_;
    HandleEditor editor_;
    BrushEditor brush_;
    Steering steering_;

    /// The pixel under the mouse. Finding its step searches the trace, so the answer is kept.
    struct Pointed {
        const Trace* trace = nullptr;
        std::size_t from = 0;
        Point pixel;
        std::optional<std::size_t> step;
    };
    Pointed pointed_;
};

}  // namespace pixelstep
