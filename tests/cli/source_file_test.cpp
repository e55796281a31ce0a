#include <nlohmann/json.hpp>

#include "io/files.hpp"
#include "io/image_reading.hpp"
#include "support/command.hpp"
#include "support/paths.hpp"
#include "support/programs.hpp"
#include "support/runs.hpp"
#include "text/texts.hpp"

namespace pixelstep::test {
namespace {

using nlohmann::json;

class SourceCommands : public testing::Test {
protected:
    void TearDown() override { EXPECT_EQ(missingTexts(), std::set<std::string>()); }

    std::string file(const std::string& name, const std::string& text) {
        writeFile(folder_ / name, text);
        return folder_ / name;
    }
    static json jsonOf(std::vector<std::string> arguments, int status = 0) {
        arguments.insert(arguments.end(), {"--format", "json"});
        const CommandResult result = pixelstep(arguments);
        EXPECT_EQ(result.status, status) << result.out << result.err;
        return json::parse(result.out);
    }

    ScratchFolder folder_;
    const std::string line_ = file("直线.CPP", starter("line.cpp").text);
};

TEST_F(SourceCommands, RunGivesPixelsOutputAndTheProgramsOwnStatus) {
    file("row.h", "#define ROW 2\r\n");
    const std::string path = file("a.cpp", R"(#include <graphics.h>
#include "row.h"
int main() { int x; printf("x? "); scanf("%d", &x); putpixel(x, ROW, RED); line(0, 9, 1, 9); return 3; })");
    EXPECT_EQ(jsonOf({"run", path, "--stdin", "7"}),
              json::parse(R"({"pixels": [[7,2],[0,9],[1,9]], "result": {"segments": [[0,9,1,9]]}, "stdout": "x? ",
                              "status": 3, "problems": []})"));
    EXPECT_TRUE(pixelstep({"run", path, "--stdin", "7"}).out.starts_with("x? 7\n2 | . . . . . . . #\n3 |"));

    const CommandResult unanswered = pixelstep({"run", path});
    EXPECT_EQ(unanswered.status, 1);
    EXPECT_NE(unanswered.err.find("a.cpp:3: The program is waiting for more input.\nGive it with --stdin"),
              std::string::npos);
}

TEST_F(SourceCommands, AFaultExitsWithOneAndWhatIsNotSupportedWithTwo) {
    const json faulty =
        jsonOf({"run", file("a.c", "int main() {\nint d = 0;\nputpixel(1, 1, 15);\nreturn 1 / d; }")}, 1);
    EXPECT_EQ(faulty["pixels"], json::parse("[[1,1]]"));
    EXPECT_EQ(faulty["problems"][0]["line"], 4);
    EXPECT_EQ(jsonOf({"trace", file("b.py", "x = 1\nx = (\n")}, 1)["problems"][0]["kind"], "syntax");
    EXPECT_EQ(jsonOf({"run", file("c.py", "open('marks.txt')\n")}, 2)["problems"][0]["kind"], "unsupported");
    EXPECT_EQ(jsonOf({"run", file("d.cpp", "int main() { for (;;); }")}, 1)["problems"][0]["kind"], "endless-loop");
    for (const std::vector<std::string>& bad : {std::vector<std::string>{"run", folder_ / "none.cpp"},
                                                {"run", line_, "to=1,1"},
                                                {"run", line_, "--as", "ray.whitted"},
                                                {"run", "line.dda", "--stdin", "1"}}) {
        EXPECT_EQ(pixelstep(bad).status, 2) << bad.back();
    }
}

TEST_F(SourceCommands, ThePictureIsTheProgramsWindowTheWayUpThatItIs) {
    ASSERT_EQ(pixelstep({"run", line_, "-o", folder_ / "a.png"}).status, 0);
    const Framebuffer picture = readImage(folder_ / "a.png");
    EXPECT_EQ(picture.area(), (PixelBox{0, 0, 639, 479}));
    EXPECT_NE(picture.at(20, 479 - 10), black);
    EXPECT_EQ(picture.at(20, 10), black);
}

TEST_F(SourceCommands, TraceGivesLineNumbersVariablesAndTables) {
    const json steps = jsonOf({"trace", line_})["steps"];
    const auto first = std::find_if(steps.begin(), steps.end(), [](const json& step) { return !step["plot"].empty(); });
    ASSERT_NE(first, steps.end());
    EXPECT_EQ((*first)["line"], "9");
    EXPECT_EQ((*first)["vars"]["p"], -2);
    EXPECT_EQ((*first)["plot"], json::parse("[[20,10]]"));
    EXPECT_NE(pixelstep({"trace", line_}).out.find("p = -2 + 2 * 7 = 12."), std::string::npos);

    const std::string list =
        file("a.cpp", "struct E { int ymax; float x; };\nint main() {\nint _u;\nE aet[1] = {{7, 2.5}};\n}");
    const json declared = jsonOf({"trace", list})["steps"];
    EXPECT_EQ(declared[2]["tables"]["aet"], json::parse(R"([{"#": 0, "ymax": 7, "x": 2.5}])"));
    EXPECT_EQ(declared[2]["vars"], json::parse(R"({"_u": null})"));
}

TEST_F(SourceCommands, AsAJobItTakesTheAlgorithmsInputAndCanBeCorrected) {
    const json right = jsonOf({"run", "line.bresenham", "to=8,3"})["pixels"];
    EXPECT_EQ(jsonOf({"run", line_, "--as", "line.bresenham", "to=8,3"})["pixels"], right);
    EXPECT_EQ(jsonOf({"run", line_, "--function", "bres", "to=8,3"})["pixels"], right);
    EXPECT_EQ(jsonOf({"run", line_, "--as", "line.dda", "--wires", "from.x,from.y,to.y,to.x", "to=3,8"})["pixels"],
              right);
    EXPECT_EQ(jsonOf({"trace", line_, "--as", "line", "to=8,3"})["input"]["to"], "8,3");
    EXPECT_EQ(jsonOf({"run", line_, "--as", "line.dda", "--function", "nope"}, 2)["problems"][0]["kind"], "unbound");
}

TEST_F(SourceCommands, AReturnedPixelIsDrawnByTheLineThatListedIt) {
    writeFile(folder_ / "lab.py",
              "def draw_line(x0, y0, x1, y1):\n    result = []\n    for x in range(x0, x1 + 1):\n"
              "        result.append([x, round(y0 + (x - x0) * (y1 - y0) / (x1 - x0))])\n    return result\n");
    const json trace = jsonOf({"trace", folder_ / "lab.py", "--as", "line.dda", "to=150,40"});
    int drawn = 0;
    for (const json& step : trace["steps"]) {
        if (step["plot"].empty()) continue;
        EXPECT_EQ(step["line"], "4");
        EXPECT_EQ(step["plot"][0][0], drawn++);
    }
    EXPECT_EQ(drawn, 151);
}

TEST_F(SourceCommands, ExportTakesAFileLikeAnAlgorithm) {
    for (const char* name : {"a.svg", "a.csv", "a.gif"})
        ASSERT_EQ(pixelstep({"export", line_, "--step", "9", "--by", "pixel", "-o", folder_ / name}).status, 0) << name;
    EXPECT_NE(readFile(folder_ / "a.svg").find(">putpixel(x, y, YELLOW);<"), std::string::npos);
    EXPECT_NE(readFile(folder_ / "a.svg").find(">直线.CPP<"), std::string::npos);
    EXPECT_NE(readFile(folder_ / "a.csv").find("11,p = -2 + 2 * 7,12"), std::string::npos);
    EXPECT_TRUE(readFile(folder_ / "a.gif").starts_with("GIF89a"));
}

}  // namespace
}  // namespace pixelstep::test
