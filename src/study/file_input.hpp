#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/describing/input.hpp"

namespace pixelstep {

/// The input that shows a mesh or a picture file, amended by `assignments`. Nothing for any other kind of
/// file. Throws an `InputError` if the file cannot be read.
std::optional<Input> inputForFile(const std::string& path, const std::vector<std::string>& assignments = {});

}  // namespace pixelstep
