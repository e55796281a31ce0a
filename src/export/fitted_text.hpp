#pragma once

#include <string_view>

#include "view/surface.hpp"

namespace pixelstep {

/// The largest size of text, up to `height`, at which it fits a room when wrapped.
double fittingHeight(const Surface& surface, Vec2 room, std::string_view text, double height);

/// Wrapped at that size, and centred vertically.
void writeFitted(Surface& surface, const Rect& area, std::string_view text, Color ink, double height);

}  // namespace pixelstep
