#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace pixelstep {

/// How a source file spells its text, so that it can be saved as it came.
struct SourceFormat {
    enum class Encoding : std::uint8_t { Utf8, Utf16Little, Utf16Big, Gbk, Windows1252, Dos437 };

    Encoding encoding = Encoding::Utf8;
    bool hasMark = false;  ///< A byte-order mark.
    std::string lineEnd = "\n";
    std::size_t endOfFileMarks = 0;  ///< The Ctrl-Z that DOS editors leave.

    friend bool operator==(const SourceFormat&, const SourceFormat&) = default;
};

struct SourceFile {
    std::string text;  ///< UTF-8, with "\n" line ends.
    SourceFormat format;
};

/// Unlike `decodeText`, it also takes the one-byte code pages of old compilers. Throws an `InputError` for bytes that
/// are not text.
SourceFile decodeSource(std::string_view bytes);
/// Nothing if the encoding lacks one of the characters.
std::optional<std::string> encodeSource(const SourceFile& file);

SourceFile readSourceFile(const std::string& path);

}  // namespace pixelstep
