#pragma once

#include "study/mark/marking.hpp"
#include "text/texts.hpp"

namespace pixelstep {

/// What is wrong, where, and the change: as many as there are, and at most `most`. None for a right program.
std::vector<std::string> hintsFor(const Marking& marking, Language language, int most);

/// A sentence for each group that fails and is not required.
std::vector<std::string> notesOn(const CheckReport& report, const Texts& texts);

std::string labelOf(const Group& group, const Exercise& exercise, const Texts& texts);
/// "9 / 60", counting the cases that pass.
std::string tallyOf(const GroupScore& score);
/// Such as "bres(), Bresenham's line".
std::string titleOf(const Marking& marking, Language language);

/// One line of a fix that goes, or comes.
struct ChangedLine {
    bool isNew;
    int number;
    std::string text;
};
/// Without the lines between that stay as they are, and without the indent that all share.
std::vector<ChangedLine> changedLines(const Fix& fix);

}  // namespace pixelstep
