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
/// Throws an `InputError` for an assignment that it cannot take.
Input inputForCode(OwnCode own, const std::vector<std::string>& assignments = {});
/// The same input for other code. Code that has not changed is not parsed again.
Input withCode(const Input& input, OwnCode own);

/// The input must be one of these.
const LoadedCode& codeIn(const Input& input);

}  // namespace pixelstep
