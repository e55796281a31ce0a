#include "io/image_reading.hpp"

#include "io/files.hpp"
#include "io/image_writing.hpp"
#include "support/paths.hpp"
#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

using namespace std::string_literals;

Framebuffer imageFrom(const std::string& bytes) {
    const ScratchFolder folder;
    writeFile(folder / "picture", bytes);
    return readImage(folder / "picture");
}

TEST(ImageReading, EveryFormatGivesTheSamePixels) {
    Framebuffer expected(2, 2, white);
    expected.plot(0, 1, black);
    for (const std::string& bytes :
         {"P1\n# a comment\n2 2\n10\n00"s, "\xef\xbb\xbfP2 2 2 15\r\n0 15 15 15\r\n"s,
          "P3 2 2 1 0 0 0 1 1 1 1 1 1 1 1 1"s, "P4 2 2\n\x80\0"s, "P5 2 2 255\n\0\xff\xff\xff"s,
          "P5 2 2 256\n\0\0\1\0\1\0\1\0"s, "P6 2 2 1\n\0\0\0\1\1\1\1\1\1\1\1\1"s}) {
        EXPECT_TRUE(imageFrom(bytes) == expected) << bytes;
    }
    const ScratchFolder folder;
    for (const char* name : {"图 1.png", "a.bmp"}) {
        writeImage(folder / name, expected);
        EXPECT_TRUE(readImage(folder / name) == expected) << name;
    }
}

TEST(ImageReading, BadFilesAreNamedForWhatTheyAre) {
    EXPECT_EQ(errorOf([] { imageFrom("hello"); }), "image.unknown");
    EXPECT_EQ(errorOf([] { imageFrom("P5 2 2 255\nab"); }), "image.damaged");
    EXPECT_EQ(errorOf([] { imageFrom("\x89PNG\r\n"); }), "image.damaged");
    EXPECT_EQ(errorOf([] { imageFrom("P5 8193 1 255\n"); }), "limit.image-side");
    // Only the header of a PNG 9000 pixels wide: the refusal must come before any decoding.
    const std::string wide = "\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x23\x28\0\0\0\1\x08\0\0\0\0crc.\0\0\0\1IDAT"s;
    EXPECT_EQ(errorOf([&] { imageFrom(wide); }), "limit.image-side");
}

}  // namespace
}  // namespace pixelstep::test
