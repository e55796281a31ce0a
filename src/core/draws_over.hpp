#pragma once

#include "core/framebuffer.hpp"
#include "core/input.hpp"

namespace pixelstep {

/// Of an algorithm: its pixels change a picture that it is given, so a saved result shows that picture under them.
struct DrawsOver {
    const Framebuffer& (*picture)(const Input&);
};

}  // namespace pixelstep
