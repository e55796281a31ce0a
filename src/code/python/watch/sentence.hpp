#pragma once

#include <functional>

#include "code/python/syntax/script.hpp"
#include "code/python/watch/value.hpp"

namespace pixelstep::code::python {

/// The value of a variable of the student's, if there is one of that name.
using Lookup = std::function<Value(std::string_view name)>;

/// The statement with the values put in that it is about to read: "p = 0 + 2 * 4 - 8". Of a condition, only the
/// test. A variable, its fields and its elements are put in where they are short; calls are left as they are.
std::string workedOut(const Statement& statement, const Lookup& lookup);

/// What the statement's target holds now, spelt out. Empty if that cannot be found without running anything.
std::string targetValue(const Statement& statement, const Lookup& lookup);

}  // namespace pixelstep::code::python
