#pragma once

#include "code/python/syntax/script.hpp"

namespace pixelstep::code::python {

/// MicroPython cannot tell us which statement it is running, so we put markers among them. A marker is a call of a
/// large number, such as `268435463()`: it needs no name to be looked up, and no real program can mean it.
///
///     x = a + b      BEGIN(); x = VALUE((a + b)); DONE()
///     while x < n:   while TEST(BEGIN() or (x < n)):
///
/// A run that is not watched has only the markers that count steps and say where it is.
enum class Marker : std::uint8_t {
    Locate,  ///< A statement begins that is no step.
    Begin,
    Value,  ///< Passes on the statement's value.
    Test,   ///< Passes on whether the condition holds, and ends the step.
    Done,
    Round,  ///< A `for` has taken its next item.
    Enter,  ///< A function has been called.
    Leave,  ///< It has run off its end.
};

inline constexpr std::size_t firstMarker = std::size_t{1} << 28U;
inline constexpr std::size_t markersPerStatement = 8;

enum class Marking : std::uint8_t { None, Silent, Watched };

/// Source for MicroPython to compile.
struct Listing {
    std::string text;
    std::vector<int> lines;  ///< For each of its lines, the student's.
};

Listing listingOf(std::span<const Statement> statements, Marking marking);

/// What a driver needs to have run, each statement by itself: the imports, definitions and assignments.
std::vector<Listing> preparationsOf(const Script& script, Marking marking);

}  // namespace pixelstep::code::python
