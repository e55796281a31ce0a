#pragma once

#include "core/describing/algorithm.hpp"
#include "study/code/own_code.hpp"

namespace pixelstep {

/// An algorithm's plain programs in assets/code/models: the one in C++, then the one in Python. Most have none.
std::vector<OwnCode> modelsOf(const Algorithm& algorithm);

}  // namespace pixelstep
