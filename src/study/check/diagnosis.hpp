#pragma once

#include <string>
#include <vector>

#include "study/check/checker.hpp"
#include "text/language.hpp"

namespace pixelstep {

/// A classic mistake, and the algorithm whose text explains it.
struct KnownMistake {
    const Algorithm* algorithm = nullptr;
    std::string name{};
};

/// What the failures of a program have in common.
struct Pattern {
    std::vector<KnownMistake> mistakes{};  ///< In the order of the groups that show them.
    bool explainsFailure = false;          ///< Whether the first is that of the smallest failing case.
    bool isBlank = false;                  ///< It gives nothing in any case.
    std::string trait{};                   ///< What all the failing cases share, if anything.
};

/// The report must have a failure.
Pattern patternOf(const CheckReport& report);
/// What is wrong with a failed attempt, in the light of the pattern.
std::string diagnosisOf(const Attempt& failure, const Pattern& pattern, Language language);
/// The same for an attempt that stands alone.
std::string diagnosisOf(const Attempt& failure, Language language);

}  // namespace pixelstep
