#include "algorithms/style/font.hpp"

#include "core/base/error.hpp"
#include "core/base/strings.hpp"
#include "core/base/unicode.hpp"

namespace pixelstep::style {
namespace {

/// A point is two hexadecimal digits, x and y, and "/" begins another stroke or contour.
struct Design {
    char32_t code;
    std::uint64_t bitmap;  ///< A byte a row, from the top.
    const char* strokes;   ///< In dots.
    const char* contours;  ///< In half dots; ~ marks a control point.
};

constexpr std::array designs{
    Design{U' ', 0x00000000000000, "", ""},
    Design{U'0', 0x708888A8888870, "10 30 41 45 36 16 05 01 10/12 34",
           "50 ~A0 A7 ~AE 5E ~0E 07 ~00/52 ~22 27 ~2C 5C ~8C 87 ~82"},
    Design{U'1', 0x20602020202070, "15 26 20/10 30", "20 80 82 62 6E 4E 1B 2A 4B 42 22"},
    Design{U'2', 0x708808304080F8, "05 16 36 45 44 00 40",
           "00 A0 A2 32 87 ~A9 AA ~AE 5E ~0E 0A 2A ~2C 5C ~8C 8A ~89 78 02"},
    Design{U'3', 0x70880830088870, "05 16 36 45 44 33 23/33 42 41 30 10 01",
           "04 ~00 50 ~A0 A4 ~A6 87 ~A8 AA ~AE 5E ~0E 0A 2A ~2C 5C ~8C 8A ~88 48 46 ~86 84 ~82 52 ~22 24"},
    Design{U'4', 0x10305090F81010, "30 36 02 42", "60 80 83 A3 A5 85 8E 6E 05 03 63/25 6B 65"},
    Design{U'5', 0xF880F008088870, "46 06 04 34 43 41 30 10 01",
           "04 ~00 50 ~A0 A5 ~A9 59 29 2C 9C 9E 0E 07 57 ~87 85 ~82 52 ~22 24"},
    Design{U'6', 0x304080F0888870, "36 26 04 01 10 30 41 42 33 03",
           "50 ~A0 A4 ~A9 59 ~39 28 ~2C 6C 8C 8E 6E ~0E 07 04 ~00/52 ~22 24 ~27 57 ~87 84 ~82"},
    Design{U'7', 0xF8081010202020, "06 46 20", "20 40 AC AE 0E 0C 8C"},
    Design{U'8', 0x70888870888870, "13 04 05 16 36 45 44 33 13 02 01 10 30 41 42 33",
           "50 ~A0 A4 ~A6 87 ~A8 AA ~AE 5E ~0E 0A ~08 27 ~06 04 ~00/52 ~22 24 ~26 56 ~86 84 ~82/58 ~28 2A ~2C 5C ~8C "
           "8A ~88"},
    Design{U'9', 0x70888878081060, "10 20 42 45 36 16 05 04 13 43",
           "5E ~0E 0A ~05 55 ~75 86 ~82 42 22 20 40 ~A0 A7 AA ~AE/5C ~8C 8A ~87 57 ~27 2A ~2C"},
    Design{U'A', 0x20505088F88888, "00 03 26 43 40/02 42", "00 20 33 73 80 A0 6E 4E/35 5B 75"},
    Design{U'B', 0xF08888F08888F0, "00 06 36 45 44 33 03/33 42 41 30 00",
           "00 60 ~A0 A4 ~A6 87 ~A8 AA ~AE 6E 0E/22 26 66 ~86 84 ~82 62/28 2C 6C ~8C 8A ~88 68"},
    Design{U'C', 0x70888080808870, "45 36 16 05 01 10 30 41",
           "50 ~A0 A4 84 ~82 52 ~22 27 ~2C 5C ~8C 8A AA ~AE 5E ~0E 07 ~00"},
    Design{U'D', 0xE09088888890E0, "00 06 26 44 42 20 00", "00 40 ~A0 A7 ~AE 4E 0E/22 2C 4C ~8C 87 ~82 42"},
    Design{U'E', 0xF88080F08080F8, "46 06 00 40/03 33", "00 A0 A2 22 26 86 88 28 2C AC AE 0E"},
    Design{U'F', 0xF88080F0808080, "46 06 00/03 33", "00 20 26 86 88 28 2C AC AE 0E"},
    Design{U'G', 0x708880B8888870, "45 36 16 05 01 10 30 41 43 23",
           "50 ~A0 A4 A7 57 55 85 ~82 52 ~22 27 ~2C 5C ~8C 8A AA ~AE 5E ~0E 07 ~00"},
    Design{U'H', 0x888888F8888888, "06 00/46 40/03 43", "00 20 26 86 80 A0 AE 8E 88 28 2E 0E"},
    Design{U'I', 0x70202020202070, "16 36/26 20/10 30", "20 80 82 62 6C 8C 8E 2E 2C 4C 42 22"},
    Design{U'J', 0x10101010109060, "36 31 20 10 01", "04 ~00 40 ~80 84 8E 6E 64 ~62 42 ~22 24"},
    Design{U'K', 0x8890A0C0A09088, "06 00/46 13 40/03 13", "00 20 26 70 A0 47 AE 7E 28 2E 0E"},
    Design{U'L', 0x808080808080F8, "06 00 40", "00 A0 A2 22 2E 0E"},
    Design{U'M', 0x88D8A8A8888888, "00 06 23 46 40", "00 20 2A 55 8A 80 A0 AE 8E 59 2E 0E"},
    Design{U'N', 0x88C8C8A8989888, "00 06 40 46", "00 20 2A 80 A0 AE 8E 84 2E 0E"},
    Design{U'O', 0x70888888888870, "10 30 41 45 36 16 05 01 10",
           "40 60 ~A0 A4 AA ~AE 6E 4E ~0E 0A 04 ~00/42 ~22 24 2A ~2C 4C 6C ~8C 8A 84 ~82 62"},
    Design{U'P', 0xF08888F0808080, "00 06 36 45 44 33 03", "00 20 26 66 ~A6 AA ~AE 6E 0E/28 2C 6C ~8C 8A ~88 68"},
    Design{U'Q', 0x70888888A89068, "10 20 42 45 36 16 05 01 10/22 40",
           "40 60 ~A0 A4 AA ~AE 6E 4E ~0E 0A 04 ~00/42 ~22 24 2A ~2C 4C 6C ~8C 8A 84 ~82 62/80 A0 65 45"},
    Design{U'R', 0xF08888F0A09088, "00 06 36 45 44 33 03/13 40",
           "00 20 26 46 80 A0 66 ~A6 AA ~AE 6E 0E/28 2C 6C ~8C 8A ~88 68"},
    Design{U'S', 0x70888070088870, "45 36 16 05 04 13 33 42 41 30 10 01",
           "04 ~00 50 ~A0 A4 ~A7 58 ~29 2A ~2C 5C ~8C 8A AA ~AE 5E ~0E 0A ~07 56 ~85 84 ~82 52 ~22 24"},
    Design{U'T', 0xF8202020202020, "06 46/26 20", "40 60 6C AC AE 0E 0C 4C"},
    Design{U'U', 0x88888888888870, "06 01 10 30 41 46", "50 ~A0 A5 AE 8E 85 ~82 52 ~22 25 2E 0E 05 ~00"},
    Design{U'V', 0x88888850505020, "06 20 46", "40 60 AE 8E 53 2E 0E"},
    Design{U'W', 0x888888A8A8D888, "06 00 23 40 46", "00 20 55 80 A0 AE 8E 84 59 24 2E 0E"},
    Design{U'X', 0x88885020508888, "06 40/46 00", "00 20 55 80 A0 67 AE 8E 59 2E 0E 47"},
    Design{U'Y', 0x88885020202020, "06 23 46/23 20", "40 60 66 AE 8E 58 2E 0E 46"},
    Design{U'Z', 0xF80810204080F8, "06 46 00 40", "00 A0 A2 32 AC AE 0E 0C 7C 02"},
    Design{U'中', 0x10FE9292FE1010, "05 02/05 65 62/02 62/36 30", "60 80 8E 6E/04 E4 EC 0C/26 2A CA C6"},
    Design{U'十', 0x101010FE101010, "03 63/36 30", "06 E6 E8 08/60 80 8E 6E"},
    Design{U'山', 0x101092929292FE, "36 30/04 00 60/64 60", "00 E0 EA CA C2 82 8E 6E 62 22 2A 0A"},
    Design{U'人', 0x10101028284482, "36 34 22 00/34 42 60", "10 ~53 77 ~93 D0 E2 ~86 8E 6E ~66 02"},
    Design{U'大', 0x1010FE10284482, "04 64/36 34 22 00/34 42 60", "08 E8 EA 0A/10 ~53 77 ~93 D0 E2 ~86 8E 6E ~66 02"},
    Design{
        U'永', 0x107214D8549230, "26 46/15 35 30 21/03 23 12 01/65 43/34 42 61",
        "5D 9B AD 6E/40 60 ~80 82 8B 3B 39 69 63 ~62 52 42/11 ~54 58 08 06 36 ~34 03/88 ~93 D1 E3 ~A5 8A/96 D9 CB 87"},
};

Point pointOf(std::string_view word) {
    const auto digit = [](char c) { return c <= '9' ? c - '0' : c - 'A' + 10; };
    return {digit(word[word.size() - 2]), digit(word.back())};
}

Glyph unpack(const Design& design) {
    Glyph glyph{design.code, isWide(design.code) ? 7 : 5, {}, {}, {}};
    for (int row = 0; row < glyphRows; ++row)
        glyph.rows[row] = (design.bitmap >> 8 * (glyphRows - 1 - row) & 0xffU) >> (8 - glyph.columns);
    for (const std::string_view chain : split(design.strokes, "/")) {
        std::vector<Point>& stroke = glyph.strokes.emplace_back();
        for (const std::string_view word : split(chain)) stroke.push_back(pointOf(word));
    }
    for (const std::string_view ring : split(design.contours, "/")) {
        std::vector<OutlinePoint>& contour = glyph.contours.emplace_back();
        for (const std::string_view word : split(ring))
            contour.push_back({0.5 * toVec2(pointOf(word)), word[0] == '~'});
    }
    return glyph;
}

}  // namespace

const Glyph& glyphOf(char32_t code) {
    static const std::vector<Glyph> font = [] {
        std::vector<Glyph> glyphs;
        for (const Design& design : designs) glyphs.push_back(unpack(design));
        return glyphs;
    }();
    for (const Glyph& glyph : font) {
        if (glyph.code == code) return glyph;
    }
    std::string character;
    appendUtf8(character, code);
    throw InputError("no-glyph", {character}).at("text");
}

}  // namespace pixelstep::style
