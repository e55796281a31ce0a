#include "io/source_file.hpp"

#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

using namespace std::string_literals;

TEST(SourceFiles, EachEncodingIsReadAndWrittenBackByteForByte) {
    for (const auto& [bytes, text] : std::vector<std::pair<std::string, std::string>>{
             {"", ""},
             {"a;\n// 直线", "a;\n// 直线"},
             {"\xef\xbb\xbfx\r\ny\r\n", "x\ny\n"},
             {"x\ry\r", "x\ny\n"},
             {"\xff\xfex\0\r\0\n\0\xf4\x76\x3d\xd8\x00\xde"s, "x\n直\U0001F600"},
             {"\0x\0\n\0y"s, "x\ny"},
             {"//\xd6\xb1\xcf\xdf\xa3\xac\xe9\x46\r\n", "//直线，镕\n"},
             {"// r\xe9sum\xe9s \x93x\x94\n", "// résumés “x”\n"},
             {"/*\xc9\xcd\xbb \x82*/\r\n\x1a", "/*╔═╗ é*/\n"}}) {
        const SourceFile file = decodeSource(bytes);
        EXPECT_EQ(file.text, text);
        EXPECT_EQ(encodeSource(file), bytes) << text;
    }
}

TEST(SourceFiles, NewTextTakesTheFilesEncodingIfThatHasItsCharacters) {
    const SourceFormat gbk = decodeSource("//\xd6\xb1\xcf\xdf\r\n").format;
    EXPECT_EQ(encodeSource({"圆\n", gbk}), "\xd4\xb2\r\n");
    EXPECT_EQ(encodeSource({"\U0001F600", gbk}), std::nullopt);
    EXPECT_EQ(encodeSource({"圆", decodeSource("caf\xe9 ").format}), std::nullopt);
}

TEST(SourceFiles, ACompiledProgramIsNotText) {
    EXPECT_EQ(errorOf([] { decodeSource("\177ELF\2\1\1\0\0\0\0\0\0\0\0\0"s); }), "not-text");
}

}  // namespace
}  // namespace pixelstep::test
