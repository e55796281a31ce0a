#pragma once

#include "core/algorithm.hpp"
#include "study/code/loaded_code.hpp"

// A student's program as an algorithm like any other. Its input carries the source, so `record` gives its
// `SourceTrace`, and a session, a comparison or an export takes it as it is.

namespace pixelstep {

/// Its id, in demos and links too.
inline constexpr const char* ownCodeId = "code";

/// The program from `main` or the top, in its own coordinates and colours.
Input inputAsWritten(std::shared_ptr<const LoadedCode> loaded);
inline Input inputAsWritten(OwnCode own) {
    return inputAsWritten(std::make_shared<LoadedCode>(std::move(own)));
}

/// The input must be one of these.
const LoadedCode& codeIn(const Input& input);

}  // namespace pixelstep
