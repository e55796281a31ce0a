#pragma once

#include "core/showing/framing.hpp"
#include "core/showing/scene.hpp"
#include "view/surface.hpp"
#include "view/viewport.hpp"

namespace pixelstep {

/// The part of a canvas's area that is left for the picture. `surface` measures the rulers' numbers.
Rect screenWithin(const Rect& area, const Viewport& view, bool isRuled, Surface& surface, double scale);

/// Puts the view in an area and shows all of the figure, across more than 70% of the screen one way. Labels, a tool
/// bar and the magnifier get room as far as that allows.
void fitCanvas(Viewport& view, const Rect& area, const Framing& framing, Surface& surface, double scale);

/// A corner of the screen that is clear of the figure. None if there is none, or if cells are large enough as they are.
std::optional<Rect> placeForLoupe(const Viewport& view, const Framing& figure, double scale);

/// The view of a diagram that fills a part of the screen.
Viewport viewOf(const Figure& figure, const Rect& screen);

}  // namespace pixelstep
