#pragma once

#include <memory>

#include "view/placed_label.hpp"
#include "view/viewport.hpp"

namespace pixelstep {

struct Trace;

/// What a frame drew on one canvas, for tests.
struct DrawnCanvas {
    Viewport view;
    std::shared_ptr<const Trace> trace;  ///< Null for a view that stands by the canvas.
    std::size_t step = 0;
    std::vector<PlacedLabel> labels{};
    std::optional<Rect> loupe{};
};

}  // namespace pixelstep
