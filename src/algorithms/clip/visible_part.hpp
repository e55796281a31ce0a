#pragma once

#include "core/tracing/named.hpp"

namespace pixelstep::clipping {

/// What a line clipper accepts.
struct Visible {
    Vec2 from;
    Vec2 to;
    PIXELSTEP_FIELDS(from, to)
};

}  // namespace pixelstep::clipping
