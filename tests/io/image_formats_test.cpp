// Each file is put together here from its format's description.

#include <stb_image_write.h>

#include "io/files.hpp"
#include "io/image_reading.hpp"
#include "support/bytes.hpp"
#include "support/paths.hpp"
#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

using namespace std::string_literals;

/// Rows from the top, with a letter for each `step` pixels: red, green, blue, black or white, or a dot if invisible.
std::string lettersOf(const Framebuffer& image, int step = 1) {
    std::string letters;
    for (std::int64_t y = image.height() - 1 - step / 2; y >= 0; y -= step) {
        if (!letters.empty()) letters += '/';
        for (std::int64_t x = step / 2; x < image.width(); x += step) {
            const Color color = image.at(x, y);
            const unsigned index = color.red() / 128 + color.green() / 128 * 2 + color.blue() / 128 * 4;
            letters += color.alpha() == 0 ? '.' : "krg?b??w"[index];
        }
    }
    return letters;
}

std::string lettersOf(const std::string& bytes) {
    return lettersOf(decodeImage(bytes, "picture"));
}

std::string refusalOf(const std::string& bytes) {
    return errorOf([&] { decodeImage(bytes, "picture"); });
}

/// Blocks of 16 pixels: red, green and blue, over black, white and white.
std::string encodedBlocks(bool isJpeg) {
    constexpr std::array colors{0xff0000, 0x00ff00, 0x0000ff, 0x000000, 0xffffff, 0xffffff};
    std::string rgb;
    for (int i = 0; i < 48 * 32; ++i) rgb += packed(colors[i / (48 * 16) * 3 + i % 48 / 16], 3, true);
    std::string bytes;
    const auto append = [](void* to, void* part, int size) {
        static_cast<std::string*>(to)->append(static_cast<char*>(part), size);
    };
    isJpeg ? stbi_write_jpg_to_func(append, &bytes, 48, 32, 3, rgb.data(), 95)
           : stbi_write_png_to_func(append, &bytes, 48, 32, 3, rgb.data(), 3 * 48);
    return bytes;
}

std::string exifWith(int orientation, bool isBigEndian) {
    const auto number = [&](int value, int size) { return packed(value, size, isBigEndian); };
    const auto entry = [&](int tag, int value) {
        return number(tag, 2) + number(3, 2) + number(1, 4) + number(value, 2) + number(0, 2);
    };
    return (isBigEndian ? "MM" : "II") + number(42, 2) + number(8, 4) + number(2, 2) + entry(0x100, 3) +
           entry(0x112, orientation) + number(0, 4);
}

TEST(ImageFormats, AllEightOrientationsStandUpright) {
    // A code that means nothing changes nothing.
    const std::vector<std::string> upright{"rgb/kww",  "rgb/kww",  "bgr/wwk",  "wwk/bgr",  "kww/rgb",
                                           "rk/gw/bw", "kr/wg/wb", "wb/wg/kr", "bw/gw/rk", "rgb/kww"};
    for (int code = 0; code < std::ssize(upright); ++code) {
        for (const bool isBigEndian : {false, true}) {
            const std::string exif = exifWith(code, isBigEndian);
            const std::string segment = "\xff\xe1" + packed(std::ssize(exif) + 8, 2, true) + "Exif\0\0"s + exif;
            EXPECT_EQ(lettersOf(decodeImage(encodedBlocks(true).insert(20, segment), "a.jpg"), 16), upright[code]);
            const std::string chunk = packed(std::ssize(exif), 4, true) + "eXIf" + exif + "crc.";
            EXPECT_EQ(lettersOf(decodeImage(encodedBlocks(false).insert(33, chunk), "a.png"), 16), upright[code]);
        }
    }
}

TEST(ImageFormats, ARareJpegIsNotCalledDamaged) {
    std::string arithmetic = encodedBlocks(true);
    arithmetic[arithmetic.find("\xff\xc0") + 1] = '\xc9';
    EXPECT_EQ(refusalOf(arithmetic), "image.rare");
}

std::string bmpFile(const std::string& header, const std::string& pixels) {
    return "BM" + packed(0, 8) + packed(14 + std::ssize(header), 4) + header + pixels;
}

std::string bmp(Point size, int depth, int coding, const std::string& table, const std::string& pixels) {
    return bmpFile(packed(40, 4) + packed(size.x, 4) + packed(size.y, 4) + packed(1, 2) + packed(depth, 2) +
                       packed(coding, 4) + std::string(20, '\0') + table,
                   pixels);
}

const std::string bmpPalette = packed(0xff0000, 4) + packed(0xff00, 4) + packed(0xff, 4) + packed(0xffffff, 4);

TEST(ImageFormats, BmpInEachDepthAndCoding) {
    const std::string rgb24 = packed(0xff, 3) + packed(0xffffff, 5) + packed(0xff0000, 3) + packed(0xff00, 5);
    const std::string masks565 = packed(0xf800, 4) + packed(0x7e0, 4) + packed(0x1f, 4);
    const std::string oldest = packed(12, 4) + packed(2, 2) + packed(2, 2) + packed(1, 2) + packed(8, 2) +
                               packed(0xff0000, 3) + packed(0xff00, 3) + packed(0xff, 3) + packed(0xffffff, 3);
    for (const std::string& bytes : {
             bmp({2, 2}, 24, 0, "", rgb24),
             bmp({2, 2}, 24, 0, bmpPalette, rgb24),
             bmp({2, 2}, 32, 0, "", packed(0xff, 4) + packed(0xffffff, 4) + packed(0xff0000, 4) + packed(0xff00, 4)),
             bmp({2, 2}, 16, 0, "", packed(0x7fff001f, 4) + packed(0x03e07c00, 4)),
             bmp({2, 2}, 16, 3, masks565, packed(0xffff001f, 4) + packed(0x07e0f800, 4)),
             bmp({2, 2}, 8, 0, bmpPalette, "\2\3..\0\1"s),
             bmp({2, -2}, 4, 0, bmpPalette, "\x01...\x23..."),
             bmp({2, 2}, 2, 0, bmpPalette, "\xb0...\x10..."),
             bmpFile(oldest, "\2\3..\0\1.."s),
         }) {
        EXPECT_EQ(lettersOf(bytes), "rg/bw");
        EXPECT_EQ(refusalOf(bytes.substr(0, bytes.size() - 4)), "image.damaged");
    }
    EXPECT_EQ(lettersOf(bmp({9, 1}, 1, 0, bmpPalette, "\xa0\x80..")), "grgrrrrrg");
    EXPECT_EQ(refusalOf(bmp({2, 2}, 24, 4, "", rgb24)), "image.rare");
    EXPECT_EQ(refusalOf(bmp({8193, 1}, 8, 1, bmpPalette, "\0\1"s)), "limit.image-side");
}

TEST(ImageFormats, BmpRunsRepeatCopyAndSkip) {
    const std::string runs8 = "\2\1\0\3\0\2\3.\0\0"s + "\1\0\0\2\2\1\2\3\0\1"s;
    EXPECT_EQ(lettersOf(bmp({5, 3}, 8, 1, bmpPalette, runs8)), "...ww/r..../ggrbw");
    EXPECT_EQ(lettersOf(bmp({8, 1}, 4, 2, bmpPalette, "\3\x12\0\5\x01\x23\x00.\0\1"s)), "gbgrgbwr");
    EXPECT_EQ(refusalOf(bmp({5, 3}, 8, 1, bmpPalette, runs8.substr(0, 10))), "image.damaged");
}

std::string tga(int type, int depth, int descriptor, const std::string& pixels) {
    return "\0\0"s + packed(type, 1) + std::string(9, '\0') + packed(2, 2) + packed(2, 2) + packed(depth, 1) +
           packed(descriptor, 1) + pixels;
}

TEST(ImageFormats, TgaFromEachCornerAndInRuns) {
    std::string rgb;
    std::string withoutAlpha;
    for (const int color : {0xff0000, 0xff00, 0xff, 0xffffff}) {
        rgb += packed(color, 3);
        withoutAlpha += packed(color, 4);
    }
    const std::string runs = "\x81" + packed(0xff, 3) + "\x01" + rgb.substr(0, 6);
    for (const auto& [bytes, letters] : {std::pair{tga(2, 24, 0, rgb), "bw/rg"},
                                         {tga(2, 24, 16, rgb), "wb/gr"},
                                         {tga(2, 24, 32, rgb), "rg/bw"},
                                         {tga(2, 32, 48, withoutAlpha), "gr/wb"},
                                         {tga(3, 8, 32, "\0\xff\xff\0"s), "kw/wk"},
                                         {tga(10, 24, 0, runs), "rg/bb"}}) {
        EXPECT_EQ(lettersOf(bytes), letters);
        EXPECT_EQ(refusalOf(bytes.substr(0, bytes.size() - 1)), "image.damaged");
    }
}

TEST(ImageFormats, GifGivesItsFirstFrame) {
    const auto frame = [](std::initializer_list<int> indices) {
        // Clearing the table before each pixel keeps the codes at three bits.
        std::int64_t codes = 5;
        for (auto index = std::rbegin(indices); index != std::rend(indices); ++index)
            codes = codes << 6 | *index << 3 | 4;
        return "," + packed(0, 4) + packed(2, 2) + packed(2, 2) + "\0\2\4"s + packed(codes, 4) + '\0';
    };
    const std::string head = "GIF89a" + packed(2, 2) + packed(2, 2) + "\x81\0\0"s + packed(0xff, 3) +
                             packed(0xff00, 3) + packed(0xff0000, 3) + packed(0xffffff, 3);
    const std::string greenIsClear = "!\xf9\4\1\0\0\1\0"s;
    EXPECT_EQ(lettersOf(head + frame({0, 1, 2, 3}) + frame({3, 3, 3, 3}) + ";"), "rg/bw");
    EXPECT_EQ(lettersOf(head + greenIsClear + frame({0, 1, 2, 3}) + ";"), "r./bw");
    EXPECT_EQ(refusalOf(head + frame({0, 1, 2, 3}).substr(0, 14)), "image.damaged");
}

TEST(ImageFormats, TheSamplesAreRead) {
    const std::string folder = sourcePath("../shared/data/images/");
    if (!std::filesystem::exists(folder)) GTEST_SKIP() << "no sample pictures";
    EXPECT_EQ(readImage(folder + "exif6.jpg").area().high(), (Point{119, 79}));
    for (const char* name : {"pal8rle.bmp", "rgb24pal.bmp"}) {
        const Framebuffer image = readImage(folder + name);
        EXPECT_EQ(image.area().high(), (Point{126, 63}));
        EXPECT_EQ(image.at(0, 63), Color::hex(0xff0000));
    }
}

}  // namespace
}  // namespace pixelstep::test
