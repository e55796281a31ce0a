// `check FOLDER`: a class's table, spreadsheet and report.

#include <gtest/gtest.h>

#include <filesystem>
#include <nlohmann/json.hpp>

#include "io/files.hpp"
#include "support/command.hpp"
#include "support/paths.hpp"
#include "support/programs.hpp"

namespace pixelstep::test {
namespace {

using nlohmann::json;

class Class : public testing::Test {
protected:
    Class() {
        const std::string right = lab("borland_line.cc").text;
        const std::string isShort = replaced(right, "i <= dx; i++) {", "i < dx; i++) { // </pre><script>x</script>");
        std::filesystem::create_directories(folder_ / "class/张三/src");
        hand("张三/src/line.cpp", right);
        hand("张三/src/window.cpp", "void resize(int width) {}\n");
        hand("张三/src/house.cpp", "#include <graphics.h>\nint main() { line(1, 2, 30, 40); }\n");
        hand("=cmd().cpp", isShort);
        hand("<img src=x>.cpp", isShort);
        hand("binary.cpp", std::string("\x7f"
                                       "ELF\0\0\0\1\2",
                                       9));
        hand("broken.py", "def line(:\n");
        hand("endless.cpp", replaced(right, "i++", "i += 0"));
        hand("Line.java", "class Line {}\n");
        hand("notes.txt", "Not a program.\n");
    }
    void hand(const std::string& name, const std::string& text) { writeFile(folder_ / ("class/" + name), text); }
    std::string written(const std::string& name, const std::string& hints = "3") {
        EXPECT_EQ(pixelstep({"check", folder_ / "class", "-o", folder_ / name, "--hints", hints}).status, 1);
        return readFile(folder_ / name);
    }
    static bool has(const std::string& text, const std::string& part) { return text.find(part) != std::string::npos; }

    ScratchFolder folder_;
};

TEST_F(Class, OneBadFileNeverStopsTheRest) {
    writeFile(folder_ / "private.cpp", "int secret;\n");
    std::filesystem::create_symlink(folder_ / "private.cpp", folder_ / "class/link.cpp");
    std::multimap<std::string, std::string> verdicts;
    for (const json& one : json::parse(pixelstep({"check", folder_ / "class", "--format", "json"}).out))
        verdicts.emplace(one["student"], one["verdict"]);
    EXPECT_EQ(verdicts, (std::multimap<std::string, std::string>{{"张三", "unrunnable"},
                                                                 {"张三", "right"},
                                                                 {"=cmd()", "partly"},
                                                                 {"<img src=x>", "partly"},
                                                                 {"binary", "unrunnable"},
                                                                 {"broken", "unrunnable"},
                                                                 {"endless", "wrong"},
                                                                 {"Line", "unrunnable"}}));
}

TEST_F(Class, TheTableCountsVerdictsAndTheCommonestMistake) {
    const std::string out = pixelstep({"check", "line.bresenham", folder_ / "class"}).out;
    EXPECT_TRUE(has(out, "Files: 8. Verdicts: 1 right, 2 partly right, 1 wrong, 4 cannot be run.")) << out;
    EXPECT_TRUE(has(out.substr(out.find("Commonest mistakes")), "2  Line: Last pixel missing")) << out;
}

TEST_F(Class, NamesAndCodeStayTextInBothFiles) {
    const std::string csv = written("marks.csv");
    EXPECT_TRUE(csv.starts_with("\xEF\xBB\xBFstudent,file,algorithm,function,verdict,cases,failed,gentle %,"));
    EXPECT_TRUE(has(csv, "\n =cmd(),")) << csv;
    EXPECT_TRUE(has(csv, "\n张三,"));

    const std::string html = written("marks.html");
    EXPECT_FALSE(has(html, "<script") || has(html, "<img"));
    EXPECT_TRUE(has(html, "&#60;img src=x&#62;") && has(html, "&#60;/pre&#62;&#60;script&#62;"));
    EXPECT_TRUE(has(html, "<svg") && has(html, "<mark>  29") && has(html, "+ 29  for (i = 0; i &#60;= dx"));
    EXPECT_FALSE(has(written("marks.html", "2"), "+ 29"));
}

TEST_F(Class, SlipsOfTheTeachersAreNamedBeforeAnyMarking) {
    std::filesystem::create_directory(folder_ / "empty");
    const CommandResult empty = pixelstep({"check", folder_ / "empty"});
    EXPECT_EQ(empty.status, 2);
    EXPECT_TRUE(has(empty.err, "no C, C++ or Python file"));
    EXPECT_TRUE(has(pixelstep({"check", folder_ / "class", "-o", folder_ / "marks.pdf"}).err, "should end in .csv"));
    EXPECT_EQ(pixelstep({"check", folder_ / "absent.cpp"}).status, 2);
}

}  // namespace
}  // namespace pixelstep::test
