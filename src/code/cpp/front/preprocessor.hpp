#pragma once

#include "code/cpp/front/macros.hpp"
#include "code/program.hpp"

namespace pixelstep::code::cpp {

struct Preprocessed {
    Tokens tokens;
    std::vector<std::string> missingHeaders;  ///< The student's own that are included, but are not beside the source.
};

/// Carries out the directives, and expands the macros, which it adds to.
///
/// An `#include` that names no file beside the source is passed over, since the libraries are always there. A header
/// beside it brings its own .cpp or .c file too, as a project would link it.
Preprocessed preprocess(const Source& source, Macros& macros);

}  // namespace pixelstep::code::cpp
