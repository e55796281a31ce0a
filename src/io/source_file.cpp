#include "io/source_file.hpp"

#include <algorithm>
#include <unordered_map>

#include "core/base/error.hpp"
#include "core/base/unicode.hpp"
#include "io/code_pages.hpp"
#include "io/files.hpp"
#include "io/text_decoding.hpp"
#include "platform/platform.hpp"

namespace pixelstep {
namespace {

using Encoding = SourceFormat::Encoding;
using Spellings = std::unordered_map<char32_t, std::string>;

bool survivesAsUtf8(std::string_view bytes) {
    std::string again;
    for (std::string_view rest = bytes; !rest.empty();) appendUtf8(again, popCharacter(rest));
    return again == bytes;
}

/// DOS keeps its letters and its boxes where Windows has signs and capitals.
bool isDos(std::string_view bytes) {
    int lead = 0;
    for (const unsigned char byte : bytes) {
        if (byte >= 128) lead += byte <= 0x90 || (byte >= 0xb3 && byte < 0xe0) ? 1 : -1;
    }
    return lead > 0;
}

Encoding encodingOf(std::string_view bytes) {
    if (bytes.starts_with("\xff\xfe")) return Encoding::Utf16Little;
    if (bytes.starts_with("\xfe\xff")) return Encoding::Utf16Big;
    if (const std::size_t zero = bytes.find('\0'); zero != std::string_view::npos)
        return zero % 2 == 0 ? Encoding::Utf16Big : Encoding::Utf16Little;
    if (survivesAsUtf8(bytes)) return Encoding::Utf8;
    if (isChinese(bytes)) return Encoding::Gbk;
    return isDos(bytes) ? Encoding::Dos437 : Encoding::Windows1252;
}

std::u32string_view upperHalfOf(Encoding encoding) {
    if (encoding == Encoding::Dos437) return dos437;
    return encoding == Encoding::Windows1252 ? windows1252 : U"";
}

/// The web's iconv only reads GBK, so the way back is found by reading every pair of bytes.
Spellings findGbkSpellings() {
    Spellings spellings;
    const auto learn = [&](const std::string& pairs) {
        const std::optional<std::string> text = platform::fromGb18030(pairs);
        std::string_view rest = text ? *text : std::string_view();
        for (std::size_t at = 0; !rest.empty(); at += 2) spellings.emplace(popCharacter(rest), pairs.substr(at, 2));
        return text.has_value();
    };
    for (int first = 0x81; first <= 0xfe; ++first) {
        std::string row;
        for (int second = 0x40; second <= 0xfe; ++second) {
            if (second != 0x7f) row += {static_cast<char>(first), static_cast<char>(second)};
        }
        if (learn(row)) continue;
        for (std::size_t at = 0; at < row.size(); at += 2) learn(row.substr(at, 2));
    }
    return spellings;
}

std::string utf16Of(char32_t character, bool isBigEndian) {
    if (character > 0xffff) {
        const char32_t offset = character - 0x10000;
        return utf16Of(0xd800 + (offset >> 10U), isBigEndian) + utf16Of(0xdc00 + (offset & 0x3ffU), isBigEndian);
    }
    const auto high = static_cast<char>(character >> 8U);
    const auto low = static_cast<char>(character & 255U);
    return isBigEndian ? std::string{high, low} : std::string{low, high};
}

/// Empty if the encoding lacks it.
std::string spell(char32_t character, Encoding encoding) {
    if (encoding == Encoding::Utf16Little || encoding == Encoding::Utf16Big)
        return utf16Of(character, encoding == Encoding::Utf16Big);
    std::string bytes;
    if (encoding == Encoding::Utf8 || character < 128) {
        appendUtf8(bytes, character);
    } else if (encoding == Encoding::Gbk) {
        static const Spellings gbk = findGbkSpellings();
        if (const auto found = gbk.find(character); found != gbk.end()) bytes = found->second;
    } else if (const std::size_t index = upperHalfOf(encoding).find(character); index != std::u32string_view::npos) {
        bytes += static_cast<char>(128 + index);
    }
    return bytes;
}

/// The commonest, since an editor can keep only one.
std::string lineEndOf(std::string bytes) {
    std::erase(bytes, '\0');
    const auto returns = std::count(bytes.begin(), bytes.end(), '\r');
    const auto feeds = std::count(bytes.begin(), bytes.end(), '\n');
    if (2 * returns <= feeds) return "\n";
    return bytes.find("\r\n") != std::string::npos ? "\r\n" : "\r";
}

}  // namespace

SourceFile decodeSource(std::string_view bytes) {
    SourceFormat format{encodingOf(bytes)};
    format.hasMark = bytes.starts_with("\xff\xfe") || bytes.starts_with("\xfe\xff") ||
                     (format.encoding == Encoding::Utf8 && bytes.starts_with("\xef\xbb\xbf"));
    format.lineEnd = lineEndOf(std::string(bytes));
    const std::string endOfFile = spell(0x1a, format.encoding);
    for (; bytes.ends_with(endOfFile); bytes.remove_suffix(endOfFile.size())) ++format.endOfFileMarks;

    const std::u32string_view upperHalf = upperHalfOf(format.encoding);
    return {upperHalf.empty() ? decodeText(bytes) : decodeText(fromCodePage(bytes, upperHalf)), format};
}

std::optional<std::string> encodeSource(const SourceFile& file) {
    const SourceFormat& format = file.format;
    std::string text = format.hasMark ? "\xef\xbb\xbf" : "";
    for (const char letter : file.text) text += letter == '\n' ? format.lineEnd : std::string(1, letter);
    text.append(format.endOfFileMarks, '\x1a');

    std::string bytes;
    for (std::string_view rest = text; !rest.empty();) {
        const std::string spelling = spell(popCharacter(rest), format.encoding);
        if (spelling.empty()) return std::nullopt;
        bytes += spelling;
    }
    return bytes;
}

SourceFile readSourceFile(const std::string& path) {
    const std::string bytes = readFile(path);
    try {
        return decodeSource(bytes);
    } catch (const InputError& error) {
        throw error.at(path);
    }
}

}  // namespace pixelstep
