#pragma once

#include "code/python/syntax/script.hpp"

namespace pixelstep::code::python {

/// The source of a library of ours, such as "pygame.draw".
std::optional<std::string_view> libraryNamed(std::string_view name);
/// The source of a module of the student's, beside the file that was opened.
std::optional<std::string> neighbourNamed(const Source& source, std::string_view name);

/// Statements that import the libraries of ours that the script names, so that they can be loaded ahead of its runs.
std::string libraryImportsOf(const Source& source, const Script& script);

}  // namespace pixelstep::code::python
