#pragma once

#include <string>

namespace pixelstep {

/// Of an algorithm: a mesh that is opened while it is on show becomes its input.
struct TakesMeshes {
    std::string parameter;  ///< Takes the file's path.
};

}  // namespace pixelstep
