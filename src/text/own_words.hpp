#pragma once

#include "text/narrator.hpp"

namespace pixelstep {

/// Of an algorithm whose words come from its run, and not from templates alone. `Narrator` passes these on.
struct OwnWords {
    std::string (*name)(const Input&, const Texts&);
    std::string (*sentence)(const Moment&, const Texts&);
    std::vector<CodeLine> (*code)(const Input&);
    std::vector<VariableView> (*variables)(const Moment&, const Texts&, std::size_t since);
};

/// What to call a run in a heading.
std::string nameOf(const Input& input, const Texts& texts);

}  // namespace pixelstep
