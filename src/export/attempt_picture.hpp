#pragma once

#include "export/typeface.hpp"
#include "study/check/attempt.hpp"
#include "text/texts.hpp"

namespace pixelstep {

/// What a student's program gave for one case, with what is missing and what is wrong picked out, and a key.
std::string attemptSvg(const Attempt& attempt, const std::string& id, const Texts& texts, Typeface& typeface);

}  // namespace pixelstep
