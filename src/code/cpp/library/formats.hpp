#pragma once

#include "code/cpp/library/natives.hpp"

// The formats of printf and scanf. An argument that does not suit its conversion is a fault, where C would print or
// store nonsense.

namespace pixelstep::code::cpp {

/// The format is the argument at `formatIndex`, and its values follow.
std::string printFormatted(const NativeCall& call, std::size_t formatIndex);

struct Scanned {
    int assigned = 0;
    std::size_t length = 0;  ///< Of the text that was used.
    bool wantsMore = false;  ///< The text ended before the format did.
};
Scanned scanFormatted(const NativeCall& call, std::size_t formatIndex, std::string_view text);

}  // namespace pixelstep::code::cpp
