#pragma once

#include <string>
#include <vector>

#include "code/job/jobs.hpp"

// What the names in a program suggest.

namespace pixelstep::code {

using Words = std::initializer_list<std::string_view>;

bool contains(std::string_view text, Words words);
bool isOneOf(std::string_view name, Words words);
/// "m_Y_min" and "ymin" are one name. The functions below take either, but for those that say "plain".
std::string plainName(const std::string& name);

bool namesCount(const std::string& name);
bool namesColor(const std::string& name);
bool namesChoice(const std::string& name);
/// "samples" or "t-step" for a name that says how finely a curve is drawn. Otherwise empty.
std::string finenessNamedBy(const std::string& name);
/// "color.fill", "color.wall" or "color.inside". Empty if it does not say.
std::string colorNamedBy(const std::string& name);

/// The jobs that a function's or a file's name speaks of. "clipLine" and "bresenhamCircle" are no lines.
std::vector<const Job*> jobsNamedBy(const std::string& name);
bool names(const std::string& name, const Job& job);
/// Whether a word of a program's text, in lower case, makes a job worth trying.
bool hintsAt(std::string_view word, const Job& job);
/// Whether it names a method, as "dda" does, and not only a shape, as "drawLine" does.
bool namesMethod(const std::string& name);
/// The built-in algorithm for a job that a text speaks of. Null if it speaks of none.
const Algorithm* algorithmNamedBy(const std::string& text, const Job& job);
/// For a function whose name does not say: by what its source does, or else the job's usual one.
const Algorithm& algorithmSuggestedBy(std::string_view source, const Job& job);

}  // namespace pixelstep::code
