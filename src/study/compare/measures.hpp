#pragma once

#include <optional>
#include <string>
#include <vector>

#include "study/compare/comparison.hpp"
#include "text/texts.hpp"

namespace pixelstep {

/// One quantity, for each side of a comparison. docs/comparing.md says how each is measured.
struct Measure {
    std::string key;  ///< Its name in JSON.
    std::vector<std::optional<double>> values;
    std::int64_t enlargement = 1;  ///< How many times larger the shape was drawn to time it.

    /// Whether it tells nothing, as when no side has it, or it is an operation that no side performs.
    bool isIdle() const;
    /// Its name in words, and the heading that it stands under, if any.
    std::string label(const Comparison& comparison, Language language) const;
    std::string group(const Texts& texts) const;
    std::string fullLabel(const Comparison& comparison, Language language) const;
    /// How it was measured and what it leaves out, in sentences. Empty if its name says it all.
    std::string hint(const Comparison& comparison, Language language) const;
    std::string text(std::size_t side) const;
};

/// This runs each algorithm again for a few milliseconds, to time it.
std::vector<Measure> measure(const Comparison& comparison);

enum class SweepAxis : std::uint8_t { Size, Slope };

struct SweepPoint {
    double at;  ///< The size in pixels, or the slope.
    std::vector<Measure> measures;
};

bool canSweep(const Input& input, SweepAxis axis);
/// The measures as the input grows or turns. It ends early where runs get slow or pass a limit.
std::vector<SweepPoint> sweep(const std::vector<Input>& inputs, SweepAxis axis);

}  // namespace pixelstep
