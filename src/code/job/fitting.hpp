#pragma once

#include "code/job/harness.hpp"

namespace pixelstep::code {

/// One trial run: its input, the right answer, and what the program did.
struct Trial {
    const Input& input;
    const Outcome& right;
    const Stage& stage;
    bool isEndless;
};

/// Finds the channel, the decoration and the placement under which both trials look most like the right answers. Its
/// likeness is from 0 for no answer at all to 1. A program with a bug must be bound too, so a near miss counts for
/// something.
Binding fit(const std::array<Trial, 2>& trials, const Binding& wired);

}  // namespace pixelstep::code
