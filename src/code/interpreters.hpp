#pragma once

#include "code/program.hpp"

namespace pixelstep::code {

// Each is built only where its parser was found, which defines PIXELSTEP_CPP or PIXELSTEP_PYTHON.

std::shared_ptr<const Program> parseCpp(const Source& source);
std::shared_ptr<const Program> parsePython(const Source& source);

}  // namespace pixelstep::code
