#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pixelstep {

/// The one decoder for all text that users give us. It takes UTF-8 or UTF-16, with or without a byte-order mark,
/// or GBK/GB18030, and returns UTF-8 in which every line ends with "\n" alone.
/// Throws an `InputError` for bytes that are none of these.
std::string decodeText(std::string_view bytes);

/// A file may also be in Windows-1252. Other code pages are taken for that one, which spoils only their own letters.
std::string textOfFile(std::string bytes, const std::string& path);
std::string readTextFile(const std::string& path);

/// Takes the first line off decoded text.
std::string_view popLine(std::string_view& text);
/// The lines of decoded text, blank ones included, so that an index plus one is the line's number.
std::vector<std::string_view> linesOf(std::string_view text);

/// "path:12", for `InputError::at`.
std::string placeInFile(const std::string& path, std::size_t lineNumber);

}  // namespace pixelstep
