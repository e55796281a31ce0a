#pragma once

#include "core/showing/scene.hpp"
#include "view/palette.hpp"
#include "view/viewport.hpp"

namespace pixelstep {

/// The colours within a scene's canvas: the theme's, or those that read best on its `Backdrop`.
Palette paletteFor(const Scene& scene, const Palette& theme);
/// Turns a view the way up that a scene asks for. Where y points down, its `zoom.y` is negative.
void orient(Viewport& view, const Scene& scene);

}  // namespace pixelstep
