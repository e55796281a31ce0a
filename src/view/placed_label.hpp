#pragma once

#include <string>
#include <vector>

#include "core/plane/geometry.hpp"

namespace pixelstep {

/// A label as it was drawn, in screen coordinates.
struct PlacedLabel {
    std::string text;
    Rect box;
    std::vector<Vec2> region;  ///< The visible part of the convex area that it names; empty if it names none.
};

}  // namespace pixelstep
