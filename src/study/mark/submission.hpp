#pragma once

#include "study/mark/marking.hpp"

namespace pixelstep {

/// One file that was handed in.
struct Submission {
    std::string path{};
    /// The folder that it was in, just below the one that was given; or else its own name, without the ending.
    std::string student{};
    bool isInOwnFolder = false;
    std::vector<Marking> markings{};
};

}  // namespace pixelstep
