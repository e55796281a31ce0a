#pragma once

#include <string>
#include <vector>

#include "study/check/attempt.hpp"
#include "text/language.hpp"

namespace pixelstep {

struct Diagnosis {
    std::string mistake;  ///< The classic mistake whose output matches, if any.
    std::string trait;    ///< What all the failing cases share, if anything.
    std::string text;
};

/// Says why `failure` went wrong, in the light of all the attempts.
Diagnosis diagnose(const Attempt& failure, const std::vector<Attempt>& attempts, Language language);

}  // namespace pixelstep
