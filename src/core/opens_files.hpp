#pragma once

#include <string>
#include <vector>

namespace pixelstep {

/// Of an algorithm: it is the one to show a file with one of these extensions.
struct OpensFiles {
    std::vector<std::string> extensions;  ///< In lower case, with their dots.
    std::string parameter;                ///< Takes the file's path.
    std::vector<std::string> assignments;
};

}  // namespace pixelstep
