#pragma once

#include "subjects/mesh.hpp"

namespace pixelstep::space {

/// The mesh with one more face to catch its shadow: a level square, `lift` below its lowest point. The result is no
/// longer within the unit sphere.
Mesh withFloor(Mesh mesh, double lift);

}  // namespace pixelstep::space
