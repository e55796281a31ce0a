#pragma once

#include "cli/command.hpp"
#include "cli/outcome_picture.hpp"

namespace pixelstep {

/// The input, a picture of the pixels, and the rest of the result.
void printOutcome(const Invocation& call, const Input& input, const Outcome& outcome);
/// The picture of these runs, with its scale and their count of pixels.
void printPicture(std::ostream& out, const std::vector<PixelRun>& runs, const TextPicture& picture, const Texts& texts);

}  // namespace pixelstep
