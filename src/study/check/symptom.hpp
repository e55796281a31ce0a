#pragma once

#include "study/check/attempt.hpp"
#include "text/texts.hpp"

namespace pixelstep {

/// What is wrong in the picture of a failed attempt, and by how much.
std::string symptomOf(const Attempt& failure, const Texts& texts);
/// Its input in words, such as "the line from (0, 0) to (8, 4)".
std::string caseInWords(const Attempt& attempt, const Texts& texts);
/// Sentences one after another.
std::string paragraphOf(std::vector<std::string> sentences, const Texts& texts);

}  // namespace pixelstep
