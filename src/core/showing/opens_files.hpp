#pragma once

#include <string>
#include <vector>

namespace pixelstep {

/// Of an algorithm: it is the one to show a file of the kind that this parameter takes, a picture or a mesh.
struct OpensFiles {
    std::string parameter;  ///< Takes the file's path.
    std::vector<std::string> assignments;
};

}  // namespace pixelstep
