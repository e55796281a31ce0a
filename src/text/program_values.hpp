#pragma once

#include <string>

#include "core/tracing/value.hpp"
#include "text/texts.hpp"

namespace pixelstep {

struct Trace;

/// A real number of a student's program. It has seven digits, or all of them if seven would make it look rounder
/// than it is: that 15.99999 is not 16 may be the very bug.
std::string programRealText(double number);

/// A variable or a table's cell of a run, which may be a program's or an algorithm's.
std::string formatValueIn(const Trace& trace, const Value& value, const Texts& texts);

}  // namespace pixelstep
