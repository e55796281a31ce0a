#include <stb_image.h>

#include "core/base/strings.hpp"
#include "io/files.hpp"
#include "support/command.hpp"
#include "support/paths.hpp"
#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

namespace fs = std::filesystem;

/// The pixels that are not white, with y counted from the top.
PixelSet inkOf(const std::string& path) {
    const std::string bytes = readFile(path);
    Xy<int> size;
    stbi_uc* rgb = stbi_load_from_memory(reinterpret_cast<const stbi_uc*>(bytes.data()), static_cast<int>(bytes.size()),
                                         &size.x, &size.y, nullptr, 3);
    PixelSet ink;
    for (int i = 0; i < size.x * size.y; ++i) {
        if ((rgb[3 * i] & rgb[3 * i + 1] & rgb[3 * i + 2]) != 255) ink.insert({i % size.x, i / size.x});
    }
    stbi_image_free(rgb);
    return ink;
}

/// The pixels of `a` with no pixel of `b` within two columns and two rows.
PixelSet strays(PixelSet a, const PixelSet& b) {
    std::erase_if(a, [&](Point pixel) {
        for (int i = 0; i < 25; ++i) {
            if (b.contains(pixel + Point{i % 5 - 2, i / 5 - 2})) return true;
        }
        return false;
    });
    return a;
}

std::vector<fs::path> courseFiles() {
    std::vector<fs::path> files;
    std::error_code absent;
    for (const auto& entry : fs::directory_iterator(sourcePath("../shared/data/commands"), absent)) {
        if (entry.path().extension() == ".txt") files.push_back(entry.path());
    }
    return files;
}

CommandResult render(const std::string& file, const std::string& folder, const std::string& name) {
    const bool needsTelling = name.starts_with("yup") && !name.starts_with("yup-2019");
    return needsTelling ? pixelstep({"render", file, folder, "--y-axis", "up"}) : pixelstep({"render", file, folder});
}

/// In one picture a curve leaves the canvas at a shallow angle, and its author's truncation towards zero pulled two
/// pixels from just outside onto the edge. Raising that curve shows where our pixels beyond the edge are.
PixelSet curveBelowTheEdge(const fs::path& file) {
    const ScratchFolder folder;
    const std::string commands = readFile(file);
    writeFile(folder / "raised.txt",
              commands.substr(0, commands.find("saveCanvas 6")) + "translate curve12 0 2\nsaveCanvas raised");
    render(folder / "raised.txt", folder / "", file.stem());
    PixelSet below;
    for (const Point pixel : inkOf(folder / "raised.bmp")) {
        if (pixel.y >= 698) below.insert(pixel + Point{0, 2});
    }
    return below;
}

TEST(CommandFiles, RealOnesMatchTheirAuthorsPicturesBothWays) {
    if (courseFiles().empty()) GTEST_SKIP() << "../shared/data is absent";
    int pictures = 0;
    for (const fs::path& file : courseFiles()) {
        const ScratchFolder out;
        const CommandResult result = render(file, out / "", file.stem());
        ASSERT_EQ(result.status, 0) << result.err;
        std::error_code none;
        for (const auto& theirs : fs::directory_iterator(fs::path(file).replace_extension(), none)) {
            const PixelSet expected = inkOf(theirs.path());
            const PixelSet actual = inkOf(out / (theirs.path().stem().string() + ".bmp"));
            PixelSet missed = strays(expected, actual);
            if (file.stem() == "yup-percent-comments" && theirs.path().stem() == "6")
                missed = strays(missed, curveBelowTheEdge(file));
            EXPECT_TRUE(strays(actual, expected).empty() && missed.empty()) << theirs.path();
            ++pictures;
        }
    }
    EXPECT_GE(pictures, 19);
}

std::vector<std::string> respelt(const std::string& text) {
    std::string utf16 = "\xff\xfe";
    std::string windows = "\xef\xbb\xbf# 注释\r\n";
    for (const char letter : text) {
        utf16 += {letter, '\0'};
        windows += letter == '\n' ? "\r\n" : std::string(1, letter == ' ' ? '\t' : letter);
    }
    return {utf16, windows, "# \xd7\xa2\xca\xcd\n" + text, toLower(text)};
}

TEST(CommandFiles, EncodingsLineEndsAndLetterCaseMakeNoDifference) {
    if (courseFiles().empty()) GTEST_SKIP() << "../shared/data is absent";
    for (const fs::path& file : courseFiles()) {
        const ScratchFolder folder;
        render(file, folder / "clean", file.stem());
        for (const std::string& variant : respelt(readFile(file))) {
            writeFile(folder / "variant.txt", variant);
            fs::remove_all(folder / "other");
            ASSERT_EQ(render(folder / "variant.txt", folder / "other", file.stem()).status, 0) << file;
            std::error_code none;
            for (const auto& clean : fs::directory_iterator(folder / "clean", none)) {
                ASSERT_TRUE(readFile(clean.path()) == readFile(folder / "other/" + clean.path().filename().string()))
                    << clean.path();
            }
        }
    }
}

TEST(CommandFiles, EachEditionHasItsOwnAxisAndForms) {
    const ScratchFolder folder;
    const auto inkFor = [&](const std::string& commands, std::vector<std::string> options) {
        writeFile(folder / "a.txt", "resetCanvas 9 9\n" + commands + "\nsaveCanvas 图");
        options.insert(options.begin(), {"render", folder / "a.txt", folder / "out"});
        EXPECT_EQ(pixelstep(options).err, "");
        return inkOf(folder / "out/图.bmp");
    };
    const std::string turned = "drawLine a 4 4 6 4 DDA\nrotate a 4 4 90";
    EXPECT_TRUE(samePixels(inkFor(turned, {}), {{4, 4}, {4, 5}, {4, 6}}));
    EXPECT_TRUE(samePixels(inkFor(turned, {"--y-axis", "up"}), {{4, 4}, {4, 5}, {4, 6}}));
    EXPECT_TRUE(samePixels(inkFor("ｄｒａｗＬｉｎｅ a （０，１） (1, 1) naive # remark\ntranslate a −0 1", {}),
                           {{0, 2}, {1, 2}}));
    EXPECT_TRUE(samePixels(inkFor("drawPolygon 1 2 DDA\n0 0\n1.2 0", {}), {{0, 8}, {1, 8}}));
    EXPECT_TRUE(samePixels(inkFor("drawEllipse e 1 1 1 0", {"--dialect", "2019"}), {{0, 7}, {1, 7}, {2, 7}}));
    EXPECT_TRUE(samePixels(inkFor("drawLine a 0 0 1 1 DDA\nclip a 5 5 3 3 Liang-Barsky\ntranslate a 1 1", {}), {}));
    EXPECT_TRUE(samePixels(inkFor("drawLine a 0 0 1 1 DDA\ndrawLine a 3 3 3 3 DDA", {}), {{3, 3}}));
}

TEST(CommandFiles, ABadLineIsNamedAndEarlierPicturesStay) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"drawLin a 0 0 1 1 DDA", "Did you mean drawLine?"},
        {"drawLine a 0 0 1 DDA", "x0 y0 x1 y1 ALGORITHM"},
        {"drawLine a 0 0 1 x DDA", "“x” is not a number"},
        {"drawLine a 0 0 1 1 Bresenhan", "Did you mean Bresenham?"},
        {"setColor 0 0 256", "0 to 255"},
        {"resetCanvas 9000 1", "8192"},
        {"translate line2 1 1", "Did you mean line1?"},
        {"scale line1 0 0 1e9", "1,000,000,000"},
        {"drawCurve c 0 0 1 1 B-spline", "At least 4"},
        {"drawPolygon p 3 DDA 0 0 1 1", "promises 3 points"},
        {"saveCanvas ../out", "output folder"},
        {"saveCanvas /tmp/out", "output folder"}};
    for (const auto& [line, cause] : cases) {
        const ScratchFolder folder;
        writeFile(folder / "a.txt",
                  "resetCanvas 9 9\ndrawLine line1 0 0 5 5 DDA\n\nsaveCanvas first\n" + line + "\nsaveCanvas second");
        const CommandResult result = pixelstep({"render", folder / "a.txt", folder / "out"});
        EXPECT_EQ(result.status, 2);
        EXPECT_NE(result.err.find("a.txt:5: "), std::string::npos) << result.err;
        EXPECT_NE(result.err.find(cause), std::string::npos) << result.err;
        EXPECT_TRUE(fs::exists(folder / "out/first.bmp") && !fs::exists(folder / "out/second.bmp"));
    }
}

TEST(CommandFiles, WhatWasAssumedIsSaidAndDrawingsRenderToo) {
    const ScratchFolder folder;
    writeFile(folder / "a.txt", "drawLine a 0 0 5 5 DDA\nexit\nnonsense");
    const std::string said = pixelstep({"render", folder / "a.txt", folder / "out"}).out;
    EXPECT_NE(said.find("1000×1000"), std::string::npos);
    EXPECT_NE(said.find("Nothing was saved"), std::string::npos);
    pixelstep({"render", sourcePath("tests/formats/drawing-1.json"), folder / "out"});
    EXPECT_TRUE(inkOf(folder / "out/drawing-1.bmp").contains({0, 80}));
}

}  // namespace
}  // namespace pixelstep::test
