#pragma once

#include <functional>
#include <optional>

#include "core/showing/scene.hpp"

namespace pixelstep {

/// A family of functions with values from 0 to 1, such as a basis, and a marker at one argument.
struct FunctionPlot {
    std::string title;
    double first = 0;
    double last = 1;
    /// The value of every function at an argument.
    std::function<std::vector<double>(double)> valuesAt;
    double marker = 0;
    std::vector<double> ticks{};
    std::optional<std::size_t> emphasised{};
};

void drawFunctionPlot(const FunctionPlot& plot, Scene& scene);

}  // namespace pixelstep
