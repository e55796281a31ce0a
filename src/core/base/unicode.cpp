#include "core/base/unicode.hpp"

#include <array>

namespace pixelstep {
namespace {

char32_t plainFormOf(char32_t character) {
    if (character >= U'！' && character <= U'～') return character - U'！' + U'!';
    switch (character) {
        case U'−':
        case U'–':
        case U'—': return U'-';
        case U'、': return U',';
        case U'。': return U'.';
        case U'×': return U'x';
        case U'【': return U'[';
        case U'】': return U']';
        case U'“':
        case U'”': return U'"';
        case 0x00a0:  // no-break space
        case 0x3000:  // full-width space
        case 0xfeff:  // byte-order mark
            return U' ';
        default: return character;
    }
}

}  // namespace

char32_t popCharacter(std::string_view& text) {
    const auto lead = static_cast<unsigned char>(text.front());
    text.remove_prefix(1);
    if (lead < 0x80) return lead;

    const std::size_t following = lead >= 0xf0 ? 3 : (lead >= 0xe0 ? 2 : 1);
    if (lead < 0xc2 || lead > 0xf4 || text.size() < following) return replacementCharacter;
    char32_t character = lead & (0x3fU >> following);
    for (std::size_t i = 0; i < following; ++i) {
        const auto byte = static_cast<unsigned char>(text[i]);
        if ((byte & 0xc0U) != 0x80) return replacementCharacter;
        character = character << 6U | (byte & 0x3fU);
    }
    constexpr std::array<char32_t, 4> leastForLength{0, 0x80, 0x800, 0x10000};
    const bool isSurrogate = character >= 0xd800 && character <= 0xdfff;
    if (character < leastForLength[following] || character > 0x10ffff || isSurrogate) return replacementCharacter;
    text.remove_prefix(following);
    return character;
}

void appendUtf8(std::string& text, char32_t character) {
    if (character < 0x80) {
        text += static_cast<char>(character);
        return;
    }
    unsigned following = character < 0x800 ? 1 : (character < 0x10000 ? 2 : 3);
    text += static_cast<char>(0xff80U >> following | character >> (6 * following));
    while (following-- > 0) text += static_cast<char>(0x80U | (character >> (6 * following) & 0x3fU));
}

bool isWide(char32_t character) {
    return (character >= 0x2e80 && character <= 0xa4cf) || (character >= 0xac00 && character <= 0xd7a3) ||
           (character >= 0xf900 && character <= 0xfaff) || (character >= 0xff01 && character <= 0xff60) ||
           (character >= 0x20000 && character <= 0x3ffff);
}

std::string toPlainAscii(std::string_view text) {
    std::string plain;
    plain.reserve(text.size());
    while (!text.empty()) appendUtf8(plain, plainFormOf(popCharacter(text)));
    return plain;
}

}  // namespace pixelstep
