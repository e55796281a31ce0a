#pragma once

#include "study/mark/edits.hpp"
#include "study/mark/observation.hpp"

namespace pixelstep {

/// Where in a failing program an edit is worth trying.
struct Suspects {
    /// The lines that bear on the failing case. One that passing cases run too has more doubt.
    std::map<int, int> doubtOfLine;
    /// The functions that no case that was watched has entered.
    std::vector<code::Outline::Function> idle;
};

/// `blamed` is a line that other evidence points at, or 0.
Suspects suspectsOf(SourceStudent& student, const code::Outline& outline, const CheckReport& report, int blamed);

}  // namespace pixelstep
