#include <gtest/gtest.h>
#include <stb_image.h>

#include <nlohmann/json.hpp>

#include "io/files.hpp"
#include "support/command.hpp"
#include "support/paths.hpp"
#include "text/texts.hpp"

namespace pixelstep::test {
namespace {

using nlohmann::json;

json jsonOf(std::vector<std::string> arguments) {
    arguments.insert(arguments.end(), {"--format", "json"});
    const CommandResult result = pixelstep(arguments);
    EXPECT_EQ(result.status, 0) << result.err;
    return json::parse(result.out);
}

TEST(CommandLine, ListAndDescribe) {
    const json first = jsonOf({"list", "--lang", "zh"})[0];
    EXPECT_EQ(first["id"], "line.equation");
    EXPECT_EQ(first["family"], "line");
    EXPECT_EQ(first["name"], "直线方程法");
    EXPECT_EQ(jsonOf({"describe", "circle.midpoint"})["parameters"][1]["default"], "8");
}

TEST(CommandLine, RunPrintsPixelsAndResults) {
    const json line = jsonOf({"run", "line.bresenham", "from=0,0", "to=2,-1"});
    EXPECT_EQ(line["algorithm"], "line.bresenham");
    EXPECT_EQ(line["input"]["to"], "2,-1");
    EXPECT_EQ(line["pixels"], json::parse("[[0,0],[1,-1],[2,-1]]"));
    EXPECT_EQ(jsonOf({"run", "circle.midpoint", "radius=1"})["pixels"].size(), 4);
    EXPECT_EQ(jsonOf({"run", "clip.liang-barsky"})["result"]["segments"], json::parse("[[0,4.5,10,7.5]]"));
    EXPECT_EQ(jsonOf({"run", "clip.liang-barsky", "example=near-miss"})["result"]["segments"], json::array());
    EXPECT_NE(pixelstep({"run", "line.dda", "to=3,1"}).out.find("1 | . . # #\n0 | # # . .\n"), std::string::npos);
}

TEST(CommandLine, RunSavesARenderingAtItsSizeThoughEdgesReachItsBorder) {
    const ScratchFolder folder;
    ASSERT_EQ(
        pixelstep({"run", "hidden.lines", "mesh=cube", "size=40x30", "distance=1.6", "-o", folder / "a.png"}).status,
        0);
    const std::string bytes = readFile(folder / "a.png");
    int width = 0;
    int height = 0;
    stbi_info_from_memory(reinterpret_cast<const stbi_uc*>(bytes.data()), static_cast<int>(bytes.size()), &width,
                          &height, nullptr);
    EXPECT_EQ((Point{width, height}), (Point{40, 30}));
}

TEST(CommandLine, RunSavesAPictureWithYUp) {
    const ScratchFolder folder;
    for (const char* name : {"线.png", "线.BMP"}) {
        ASSERT_EQ(pixelstep({"run", "line.dda", "to=1,1", "-o", folder / name}).status, 0);
        const std::string bytes = readFile(folder / name);
        int width = 0;
        int height = 0;
        stbi_uc* red = stbi_load_from_memory(reinterpret_cast<const stbi_uc*>(bytes.data()),
                                             static_cast<int>(bytes.size()), &width, &height, nullptr, 3);
        ASSERT_EQ(width * height, 4);
        EXPECT_EQ((std::vector<int>{red[0], red[3], red[6], red[9]}), (std::vector<int>{255, 0x6a, 0x6a, 255}));
        stbi_image_free(red);
    }
}

TEST(CommandLine, TraceHasTheFixedNames) {
    const json start = jsonOf({"trace", "line.bresenham", "example=textbook"})["steps"];
    EXPECT_EQ(start[0]["vars"]["p"], 6);
    EXPECT_EQ(start[1]["line"], "first");
    EXPECT_EQ(start[1]["plot"], json::parse("[[20,10]]"));
    EXPECT_EQ(jsonOf({"trace", "clip.cohen-sutherland", "from=-1,11"})["steps"][0]["vars"]["code0"], "1001");

    json table;
    const json fill = jsonOf({"trace", "fill.aet"});
    for (const json& step : fill["steps"]) {
        if (step["vars"]["y"] == 6 && step["tables"].contains("AET")) table = step["tables"]["AET"];
    }
    EXPECT_EQ(table[1], json::parse(R"({"edge":"P5P6","x":3.5,"dx":-1.5,"ymax":7,"direction":1})"));
    EXPECT_EQ(pixelstep({"trace", "line.bresenham", "to=1,0", "--format", "csv"}).out,
              "k,p,test,move,pixel\r\n0,-1,p < 0,E,\"(1, 0)\"\r\n");
}

TEST(CommandLine, ReadsInputAsPeopleWriteIt) {
    const json expected = jsonOf({"run", "line.dda", "to=5,-3"});
    const std::vector<std::vector<std::string>> spellings{
        {"to=(5, -3)"}, {"TO＝（５，−３）"}, {"to=5,", "-3"}, {"to= 5.0\t-3 "}, {"to=+5、－3"}};
    for (std::vector<std::string> words : spellings) {
        words.insert(words.begin(), {"RUN", "Line.DDA"});
        EXPECT_EQ(jsonOf(words), expected) << words[2];
    }
}

TEST(CommandLine, BadInputGetsOneMessageThatNamesTheCause) {
    const std::vector<std::pair<std::vector<std::string>, std::string>> cases{
        {{"run", "line.bresenhm"}, "Did you mean line.bresenham?"},
        {{"rnu"}, "Did you mean run?"},
        {{"run"}, "Name an algorithm"},
        {{"run", "line.dda", "form=1,2"}, "Did you mean from?"},
        {{"run", "line.dda", "to=1"}, "to: Expected 2"},
        {{"run", "line.dda", "to=1,nan"}, "“nan” is not a number"},
        {{"run", "line.dda", "to=1,2.5"}, "2.5 is not a whole number"},
        {{"run", "line.dda", "to=1,1e10"}, "1000000000"},
        {{"run", "line.dda", "5,3"}, "NAME=VALUE"},
        {{"run", "circle.midpoint", "radius=-1"}, "radius: -1 is outside"},
        {{"run", "fill.aet", "polygon=1,1 2,2"}, "at least 3 vertices"},
        {{"run", "fill.aet", "rule=non-zero"}, "Did you mean nonzero?"},
        {{"run", "line.dda", "--fromat", "json"}, "Did you mean --format?"},
        {{"run", "line.dda", "--format"}, "needs a value"},
        {{"run", "line.dda", "--format", "xml"}, "text, json"},
        {{"run", "line.dda", "-o", "a.jpg"}, ".png, .bmp"},
        {{"list", "extra"}, "“extra”"},
        {{"open", "line.dda", "--step", "999"}, "no step 999"},
        {{"open", "--size", "big"}, "--size"},
        {{"run", "nothing", "--lang", "zh"}, "没有名为“nothing”的算法"}};
    for (const auto& [arguments, cause] : cases) {
        const CommandResult result = pixelstep(arguments);
        EXPECT_EQ(result.status, 2) << cause;
        EXPECT_EQ(result.out, "");
        EXPECT_NE(result.err.find(cause), std::string::npos) << result.err;
        EXPECT_EQ(result.err.find('\n'), result.err.size() - 1) << result.err;
    }
}

TEST(CommandLine, EveryCommandHasHelpInBothLanguages) {
    for (const char* language : {"en", "zh"}) {
        std::istringstream overview(pixelstep({"--help", "--lang", language}).out);
        int commands = 0;
        for (std::string line; std::getline(overview, line);) {
            if (!line.starts_with("  ")) continue;
            const std::string command = line.substr(2, line.find(' ', 2) - 2);
            EXPECT_NE(pixelstep({command, "--help", "--lang", language}).out.find("--lang"), std::string::npos);
            ++commands;
        }
        EXPECT_GE(commands, 5);
    }
    EXPECT_EQ(missingTexts(), std::set<std::string>());
}

TEST(CommandLine, WithoutADisplayItNamesWhatStillWorks) {
    const CommandResult result = shell("env -u DISPLAY -u WAYLAND_DISPLAY '" + buildPath("pixelstep") + "' --lang en");
    EXPECT_EQ(result.status, 2);
    EXPECT_NE(result.out.find("no display"), std::string::npos);
    EXPECT_NE(result.out.find("list, describe, run, trace"), std::string::npos);
}

}  // namespace
}  // namespace pixelstep::test
