#include "io/files.hpp"

#include <sstream>

#include "io/table_writer.hpp"
#include "io/text_decoding.hpp"
#include "support/paths.hpp"
#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

using namespace std::string_literals;

TEST(TextDecoding, EveryEncodingGivesTheSameText) {
    for (const std::string& bytes : {"a 中\nb\n"s,
                                     "\xef\xbb\xbf"
                                     "a 中\r\nb\r\n"s,
                                     "a \xd6\xd0\rb\r"s,
                                     "\xff\xfe"
                                     "a\0 \0\x2d\x4e\n\0b\0\n\0"s,
                                     "\0a\0 \x4e\x2d\0\n\0b\0\n"s}) {
        EXPECT_EQ(decodeText(bytes), "a 中\nb\n");
    }
    EXPECT_EQ(errorOf([] { decodeText("\x89PNG\xff\xff\x80"); }), "not-text");
}

TEST(Files, AFailedWriteSaysWhyAndKeepsTheOldFile) {
    const ScratchFolder folder;
    writeFile(folder / "图.txt", "old");
    std::filesystem::permissions(folder / "图.txt", std::filesystem::perms::owner_read);
    EXPECT_EQ(errorOf([&] { writeFile(folder / "图.txt", "new"); }), "file.read-only");
    EXPECT_EQ(readFile(folder / "图.txt"), "old");
    EXPECT_EQ(errorOf([&] { writeFile(folder / "no/such.txt", "new"); }), "file.no-folder");
    EXPECT_EQ(errorOf([&] { readFile(folder / "absent"); }), "file.missing");
    EXPECT_EQ(errorOf([&] { readFile(folder / ""); }), "file.is-folder");
}

TEST(Tables, CellsStayText) {
    const auto written = [](TableFormat format) {
        std::ostringstream out;
        writeTable(out, tableOf({"a", "b", "c"}, {{"−2", "=1+1", "<b>&\"%s_$|"}}), format);
        return out.str();
    };
    EXPECT_EQ(written(TableFormat::Csv), "a,b,c\r\n-2, =1+1,\"<b>&\"\"%s_$|\"\r\n");
    EXPECT_NE(written(TableFormat::Markdown).find(R"(| \<b>\&"%s\_\$\| |)"), std::string::npos);
    EXPECT_NE(written(TableFormat::Latex).find(R"($-$2 & =1+1 & $<$b$>$\&\texttt{\char34}\%s\_\$$|$ \\)"),
              std::string::npos);
}

}  // namespace
}  // namespace pixelstep::test
