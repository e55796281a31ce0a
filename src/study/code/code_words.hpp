#pragma once

#include "code/problem.hpp"
#include "text/own_words.hpp"

namespace pixelstep {

/// How a run of a student's program is put into words.
OwnWords wordsForCode();

std::string messageOf(const code::Problem& problem, const Texts& texts);
/// The same after its line's number, if it has one.
std::string placedMessageOf(const code::Problem& problem, const Texts& texts);

/// The variables in sight, with the locals in the order of their declaration.
struct VisibleVariables {
    std::vector<VariableView> locals;
    std::vector<VariableView> globals;
};
VisibleVariables variablesAt(const Moment& now, const Texts& texts, std::size_t since);

/// The arrays, containers and lists in sight. The first column of each is the index.
std::vector<TableLayout> sourceTablesAt(const Moment& now);
/// How many elements one has. It may show fewer.
std::size_t lengthOfTable(const Moment& now, const std::string& name);

/// What a step came to, in a few characters for the end of its line. Empty if there is nothing to add.
std::string asideAt(const Trace& trace, std::size_t step, const Texts& texts);

}  // namespace pixelstep
