#pragma once

#include <string_view>
#include <vector>

#include "core/describing/algorithm.hpp"

namespace pixelstep {

/// The algorithms that a query finds by their id, name, family or other names, in either language. Case, accents
/// and hyphens do not matter. The best match comes first, and the members of a family stay together.
/// An empty query finds them all, in the order of the list.
std::vector<const Algorithm*> searchAlgorithms(std::string_view query);

}  // namespace pixelstep
