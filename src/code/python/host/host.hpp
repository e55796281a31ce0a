#pragma once

#include "code/python/machine/run.hpp"

namespace pixelstep::code::python {

/// A function of ours for Python to call.
struct HostFunction {
    std::string_view name;
    std::size_t arguments;
    Object (*run)(Objects arguments);
};

/// The module `_host`: importing, the console, and what the built-ins need.
std::span<const HostFunction> hostFunctions();
/// The module `_stage`: the screen, OpenGL and events.
std::span<const HostFunction> stageFunctions();

/// Makes those modules, and runs `_builtins.py`.
void startHost();

/// An object for Python to call. `body` gets `context`, which must outlive every run, and the arguments.
Object newCallable(Object (*body)(const void* context, Objects arguments), const void* context);

}  // namespace pixelstep::code::python
