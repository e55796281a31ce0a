#pragma once

#include "app/shell/keys.hpp"
#include "app/widgets/controls.hpp"
#include "core/showing/framing.hpp"
#include "view/viewport.hpp"

namespace pixelstep {

/// A view that keeps everything in sight until the user zooms, pans or drags. Canvases of one size can share it.
struct Camera {
    Viewport view;
    bool fitsItself = true;
    std::optional<Rect> wanted{};
    bool holdsStill = false;  ///< While a drag in space changes the figure, the view must not chase it.

    /// From the next frame, shows this part of the plane; with none, fits itself.
    void show(const std::optional<Rect>& part) {
        wanted = part;
        fitsItself = !part;
    }

    /// Puts the view in an area of the screen, inside any rulers.
    void aim(Ui& ui, const Rect& area, const Framing& framing);
    /// The wheel zooms at the cursor, and a drag pans if `mayPan`.
    void follow(const Touch& state, bool mayPan);
    /// F fits, and + and − zoom.
    void followKey(KeyPress key);
};

}  // namespace pixelstep
