#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace pixelstep {

/// What a file holds, if it is not one of our own texts.
struct FileKind {
    enum class Format : std::uint8_t { Unknown, Png, Jpeg, Bmp, Gif, Tga, Pnm, Off, Obj, Ply, Stl, Foreign };

    Format format = Format::Unknown;
    const char* name = "";    ///< The same in every language, such as "WebP".
    const char* advice = "";  ///< For a foreign format, which we do not read: its key under `[error.foreign]`.

    bool isPicture() const { return format >= Format::Png && format <= Format::Pnm; }
    bool isMesh() const { return format >= Format::Off && format <= Format::Stl; }
    /// Throws an `InputError` that names a foreign format, and what to convert it to.
    void refuseIfForeign(const std::string& path) const;
};

/// Goes by the content. Only where that shows nothing does the extension of `path` decide.
FileKind kindOf(std::string_view bytes, const std::string& path);
/// The same, from the file's first part. A file that is missing, or a pipe, has only its name to go by.
FileKind kindOfFile(const std::string& path);

}  // namespace pixelstep
