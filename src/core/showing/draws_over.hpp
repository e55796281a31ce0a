#pragma once

#include "core/describing/input.hpp"
#include "core/pixels/framebuffer.hpp"

namespace pixelstep {

/// Of an algorithm: its pixels change a picture that it is given, so a saved result shows that picture under them.
struct DrawsOver {
    const Framebuffer& (*picture)(const Input&);
};

}  // namespace pixelstep
