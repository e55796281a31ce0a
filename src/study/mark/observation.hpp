#pragma once

#include <map>
#include <set>

#include "study/mark/marking.hpp"
#include "study/mark/source_student.hpp"

namespace pixelstep {

/// What was seen of a program on one case.
struct Observation {
    std::set<int> lines;
    /// For each variable, the numbers that it came to hold, in order.
    std::map<std::string, std::vector<WrittenValue>> values;
};

/// Follows the first few thousand steps.
Observation observe(SourceStudent& student, const Attempt& attempt);

}  // namespace pixelstep
