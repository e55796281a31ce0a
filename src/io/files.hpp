#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace pixelstep {

// Paths are UTF-8 strings throughout the program. These functions throw an `InputError` that names the file
// and the cause.

std::filesystem::path toPath(std::string_view utf8);
std::string fromPath(const std::filesystem::path& path);
/// In lower case, with its dot.
std::string extensionOf(const std::string& path);

std::string readFile(const std::string& path);

/// Writes beside the file and then renames, so a write that fails leaves the old file as it was.
void writeFile(const std::string& path, std::string_view bytes);

}  // namespace pixelstep
