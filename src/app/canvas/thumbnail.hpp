#pragma once

#include "app/widgets/ui.hpp"
#include "study/readout.hpp"
#include "view/pixel_layer.hpp"

namespace pixelstep {

/// A small picture of an algorithm at work on its first example, without words. Making one runs the algorithm.
class Thumbnail {
public:
    explicit Thumbnail(const Algorithm& algorithm);

    /// Once a frame at most.
    void draw(Ui& ui, const Rect& area);

private:
    Readout readout_;
    Framing framing_;
    PixelLayer layer_;
};

}  // namespace pixelstep
