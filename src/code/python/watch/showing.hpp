#pragma once

#include "code/python/watch/value.hpp"
#include "code/watcher.hpp"

namespace pixelstep::code::python {

/// In Python's spelling, on one line, and cut short if it is long.
std::string spell(Value value);
Shown shownOf(Value value);

/// Whether it is a variable's worth: not a function, a class, a module, or a library's window.
bool isData(Value value);
/// Whether it is a container, an object or a linked list. A short tuple is not: it is a point or a colour.
bool isTable(Value value);
Table tableOf(Value value);

/// Changes when what is shown of the value changes, and is far quicker to find. It is never 0.
std::uint64_t fingerprintOf(Value value);

}  // namespace pixelstep::code::python
