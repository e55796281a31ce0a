#pragma once

#include <string_view>
#include <vector>

#include "core/describing/algorithm.hpp"

namespace pixelstep {

/// Every algorithm, in the order of the list.
const std::vector<const Algorithm*>& allAlgorithms();

/// Throws an `InputError` that names the nearest id if there is no such algorithm.
const Algorithm& findAlgorithm(std::string_view id);

/// Each algorithm's source file defines one of these, which is all it takes to appear everywhere.
class Registration {
public:
    explicit Registration(Algorithm algorithm);

private:
    Algorithm algorithm_;
};

}  // namespace pixelstep
