#pragma once

#include <string>
#include <vector>

#include "core/describing/input.hpp"
#include "text/language.hpp"

namespace pixelstep {

inline constexpr std::size_t mostSides = 6;

/// The inputs of a comparison. Each side is "ID" or "ID:NAME=VALUE:…", and each shared assignment goes to every
/// side that has the parameter. Throws an `InputError` unless they are two to six algorithms for one job.
std::vector<Input> inputsForSides(const std::vector<std::string>& sides, const std::vector<std::string>& shared);

/// Cuts "line.dda,line.bresenham:to=5,3" at the commas that come before an id.
std::vector<std::string> splitSides(const std::string& list);

/// The reverse of `inputsForSides`.
struct SideSpecs {
    std::vector<std::string> sides;
    std::vector<std::string> shared;
};
SideSpecs specsOf(const std::vector<Input>& inputs);

/// "A" for the first side.
std::string sideLetter(std::size_t side);
/// The algorithm's name, with the options that set it apart from the other sides.
std::string sideName(const std::vector<Input>& inputs, std::size_t side, Language language);

/// An input with a classic mistake, after the same input without it.
std::vector<Input> besideTheRightOne(const Input& mistaken);
bool hasMistake(const Input& input);

/// A comparison of assets/comparisons.
struct Preset {
    std::string name;

    std::string text(const char* key, Language language = Language::English) const;
    std::vector<Input> inputs() const;
};
std::vector<Preset> allPresets();

}  // namespace pixelstep
