#pragma once

#include "view/palette.hpp"

namespace pixelstep {

/// Dresses Dear ImGui's own widgets in the palette.
void applyStyle(const Palette& palette, double scale);

/// The interface's scale. It grows with the window, so that a projector's picture is the same at any resolution,
/// and follows the monitor's scale as far as the layout still fits.
double scaleFor(Vec2 windowSize, double monitorScale, double userZoom, bool isPresenting);

}  // namespace pixelstep
