#pragma once

#include "core/describing/algorithm.hpp"
#include "study/code/loaded_code.hpp"

// A student's program as an algorithm like any other. Its input carries the source, so `record` gives its
// `SourceTrace`, and a session, a comparison or an export takes it as it is. As a job, it also has the parameters
// of its reference, and so its handles.

namespace pixelstep {

/// Its id, in demos and links too.
inline constexpr const char* ownCodeId = "code";

/// A job starts from its reference's defaults. These throw an `InputError` for an assignment that it cannot take.
Input inputForCode(std::shared_ptr<const LoadedCode> loaded, const std::vector<std::string>& assignments = {});
Input inputForCode(OwnCode own, const std::vector<std::string>& assignments = {});
/// The same input for other code, as far as their jobs agree. Code that has not changed is not parsed again.
Input withCode(const Input& input, OwnCode own);

/// The input must be one of these.
const LoadedCode& codeIn(const Input& input);
/// The same input for the reference. The input must be a job's.
Input referenceInputOf(const Input& input);
/// An input for an algorithm, with the value of each parameter that another input has too.
Input withSettingsOf(const Input& other, const Algorithm& algorithm);

}  // namespace pixelstep
