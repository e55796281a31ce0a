#pragma once

#include <optional>

#include "core/showing/scene.hpp"

namespace pixelstep {

/// What the mouse is over, shared by a canvas and its tables so that they light up together.
struct Hover {
    std::optional<RowRef> row;
    std::optional<std::size_t> step;  ///< Of a row of the step table, or of a pixel's write.
};

/// Panels read what was hovered in the last frame while they note what is hovered in this one.
struct HoverLink {
    Hover lit;
    Hover next;

    void beginFrame() {
        lit = std::move(next);
        next = {};
    }
};

}  // namespace pixelstep
