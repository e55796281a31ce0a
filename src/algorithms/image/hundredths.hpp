#pragma once

#include "algorithms/figures/rounded.hpp"
#include "core/tracing/named.hpp"

namespace pixelstep::image {

/// A member of a step's struct that is shown to two decimals. It is rounded only if the step is recorded.
class Hundredths {
public:
    Hundredths(AnyNumber auto number) : number_(raw(number)) {}
    operator Value() const { return rounded(number_, 2); }

private:
    double number_;
};

}  // namespace pixelstep::image
