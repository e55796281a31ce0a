#pragma once

#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

namespace pixelstep {

/// A file compiled into the program by cmake/Embed.cmake.
struct EmbeddedFile {
    std::string_view name;
    std::string_view bytes;
};

/// Everything under assets/, named as in "text/line.dda.toml".
std::span<const EmbeddedFile> embeddedAssets();
std::span<const EmbeddedFile> embeddedShaders();
std::span<const EmbeddedFile> embeddedFonts();

inline std::string_view embeddedFile(std::span<const EmbeddedFile> files, std::string_view name) {
    for (const EmbeddedFile& file : files) {
        if (file.name == name) return file.bytes;
    }
    throw std::logic_error("not embedded: " + std::string(name));
}

}  // namespace pixelstep
