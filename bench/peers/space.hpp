#pragma once

#include "contest.hpp"
#include "core/describing/input.hpp"

namespace pixelstep {

// Each draws what our algorithm draws for this input.

/// Of `shade.phong`. The mesh is uploaded once, and only frames are timed.
Entrant llvmpipeEntrant(const Input& input);
/// Of `ray.trace`, with a mesh and one light. The hierarchy is built anew for each frame.
Entrant embreeEntrant(const Input& input);

}  // namespace pixelstep
