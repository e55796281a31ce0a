#pragma once

#include "study/mark/marking.hpp"
#include "study/mark/observation.hpp"

namespace pixelstep {

/// Matches the program's variables to those of the job's algorithms by their values, up to sign and scale. Nothing
/// unless several failing cases agree on the line, and the value comes before their first wrong pixel.
std::optional<Departure> findDeparture(SourceStudent& student, const CheckReport& report);

/// Its part for line clippers.
std::optional<Departure> findStrayCut(SourceStudent& student, const CheckReport& report);

}  // namespace pixelstep
