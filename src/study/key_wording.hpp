#pragma once

#include "core/showing/key.hpp"
#include "study/readout.hpp"
#include "study/run_survey.hpp"

namespace pixelstep {

/// Null if the text does not explain it.
const std::string* wordsFor(const Specimen& specimen, const Texts& texts);

/// The key to a whole run, and so the same at each of its steps.
Key keyOf(const Readout& readout, bool withSideViews = true);
/// The part of that key which explains the present step.
Key presentKeyOf(const Readout& readout, bool withSideViews);
/// The key to marks that are laid over a run. They are not the algorithm's, so only their `meaning` explains them.
Key keyOf(const Marks& overlay, const Texts& texts);

}  // namespace pixelstep
