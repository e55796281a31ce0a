#include "io/files.hpp"
#include "study/catalogue.hpp"
#include "support/command.hpp"
#include "support/paths.hpp"
#include "window/driver.hpp"

namespace pixelstep::test {
namespace {

const Color justWritten = Palette::of(Theme::Light).currentFill;

TEST(Stepper, KeysStepForwardsAndBack) {
    Driver window{Launch(Session(openingInput()))};
    EXPECT_EQ(window.session().algorithm().id, "line.bresenham");
    EXPECT_TRUE(window.cellsColored(defaultPen).empty());

    window.press("Right Right Right Right");
    EXPECT_TRUE(samePixels(window.cellsColored(defaultPen), {{20, 10}, {21, 11}, {22, 12}}));
    EXPECT_TRUE(samePixels(window.cellsColored(justWritten), {{23, 12}}));

    window.press("Left");
    EXPECT_TRUE(samePixels(window.cellsColored(defaultPen), {{20, 10}, {21, 11}}));
    EXPECT_TRUE(samePixels(window.cellsColored(justWritten), {{22, 12}}));

    window.press("End");
    EXPECT_EQ(window.cellsColored(defaultPen).size(), 11);
    window.press("Home");
    EXPECT_TRUE(window.cellsColored(defaultPen).empty());
}

TEST(Stepper, DraggingAHandleRetracesAndStaysAtTheStep) {
    Driver window("line.bresenham example=textbook");
    window.press("Right Right Right Right");
    window.drag(window.onScreen({30, 18}), window.onScreen({29, 13}));
    EXPECT_EQ(window.session().input().text("to"), "29,13");
    EXPECT_TRUE(samePixels(window.cellsColored(defaultPen), {{20, 10}, {21, 10}, {22, 11}}));
    EXPECT_TRUE(samePixels(window.cellsColored(justWritten), {{23, 11}}));
}

TEST(Stepper, ClicksAddAndRemoveVertices) {
    Driver window("fill.aet polygon=0,0 8,0 0,8");
    window.drag(window.onScreen({4, 4}), window.onScreen({8, 8}));
    window.press("End");
    EXPECT_EQ(window.cellsColored(defaultPen).size(), 64);
    window.click(window.onScreen({0, 0}), 3);
    EXPECT_EQ(window.session().input().text("polygon"), "8,0 8,8 0,8");
}

TEST(Stepper, RowsPixelsAndButtonsGoToTheirSteps) {
    Driver window("line.bresenham example=textbook");
    window.click("steps/2");
    EXPECT_EQ(window.session().now()["x"], 23);
    window.click(window.onScreen({27, 16}));
    EXPECT_EQ(window.session().now()["x"], 27);
    window.click("back");
    EXPECT_EQ(window.session().now()["x"], 26);
    window.click("size");
    window.click("size/0");
    window.click("forward");
    EXPECT_TRUE(window.session().now().is("loop"));
    window.click("scrub");
    EXPECT_NEAR(window.session().step(), 26, 1);
}

TEST(Stepper, SpacePlaysToTheEnd) {
    Driver window("line.dda");
    window.press("Up Up Up Up Up Up Up space");
    for (int frame = 0; frame < 200 && window.app().stepper().isAnimating(); ++frame) window.settle();
    EXPECT_TRUE(window.session().now().isLast());
}

TEST(Stepper, TypingRetracesAndBadTextLosesNothing) {
    Driver window("line.dda");
    window.click("input/to");
    window.type("7, -2");
    EXPECT_EQ(window.session().input().text("to"), "7,-2");
    window.type("f");
    EXPECT_EQ(window.session().input().text("to"), "7,-2");
    window.press("BackSpace 1 Return");
    EXPECT_EQ(window.session().input().text("to"), "7,-21");
}

TEST(Stepper, AFileDroppedOnADialogLeavesTheKeysWorking) {
    Driver window("line.dda");
    window.click("model/C++");
    ASSERT_TRUE(window.shows("model-dialog/close"));
    window.drop(sourcePath("tests/formats/demo-1.json"));
    ASSERT_EQ(&window.app().mode(), &window.app().comparer());
    window.press("l");
    EXPECT_EQ(window.app().ui().language(), Language::Chinese);
}

TEST(Stepper, ATextureAlgorithmTakesADroppedMeshAndPicture) {
    const ScratchFolder folder;
    writeFile(folder / "a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    writeFile(folder / "a.ppm", "P3 1 1 255 200 100 50\n");
    Driver window("texture.map");
    window.drop(folder / "a.obj");
    window.drop(folder / "a.ppm");
    EXPECT_EQ(window.session().algorithm().id, "texture.map");
    EXPECT_EQ(window.session().input().text("mesh"), folder / "a.obj");
    EXPECT_EQ(window.session().input().text("image"), folder / "a.ppm");
}

TEST(Stepper, SearchAndExamplesOpenOtherRuns) {
    Driver window("line.dda");
    window.press("ctrl+f");
    window.type("liang");
    EXPECT_FALSE(window.shows("line.dda"));
    window.press("Return");
    EXPECT_EQ(window.session().algorithm().id, "clip.liang-barsky");
    window.click("example");
    window.click("example/2");
    EXPECT_EQ(window.session().input().text("from"), "2,3");
}

TEST(Stepper, ZoomPanAndFitKeepThePixelsInPlace) {
    Driver window("line.dda from=999999990,-999999999 to=999999995,-999999996");
    window.press("End");
    const PixelSet pixels = pixelSetOf("line.dda from=999999990,-999999999 to=999999995,-999999996");
    const Vec2 point{999999994, -999999999};
    const Vec2 fitted = window.onScreen(point);
    const double zoom = window.app().stepper().view().zoom.x;

    window.click(fitted, 5);
    EXPECT_LT(window.app().stepper().view().zoom.x, zoom);
    EXPECT_LT(length(window.onScreen(point) - fitted), 1);
    window.drag(fitted, fitted + Vec2{-30, -20});
    EXPECT_LT(length(window.onScreen(point) - fitted - Vec2{-30, -20}), 2);
    EXPECT_TRUE(samePixels(window.cellsColored(defaultPen), pixels));
    window.press("f");
    EXPECT_EQ(window.onScreen(point), fitted);
}

TEST(Stepper, LanguageThemeAndScaleSwitchLive) {
    Driver window("line.dda");
    window.press("l t ctrl+equal");
    EXPECT_EQ(window.app().ui().language(), Language::Chinese);
    EXPECT_EQ(window.app().ui().scale, 1.125);
    EXPECT_EQ(window.colorAt(window.onScreen({1.2, 2.8})), Palette::of(Theme::Dark).paper);
    window.press("question");
    EXPECT_TRUE(window.shows("keys/close"));
    EXPECT_EQ(window.app().ui().cutTexts, std::set<std::string>());
    window.press("Escape");
    EXPECT_FALSE(window.shows("keys/close"));
    EXPECT_EQ(missingTexts(), std::set<std::string>());
}

TEST(Stepper, TheProgramTakesAScreenshotOrSaysThatOpenGlIsTooOld) {
    const ScratchFolder folder;
    const std::string open = "'" + buildPath("pixelstep") +
                             "' open fill.aet --lang en --step -1 --size 900x600 --screenshot '" + folder / "a.png'";
    EXPECT_EQ(shell(open).status, 0);
    EXPECT_NE(shell("od -An -tu1 -j16 -N8 '" + folder / "a.png' | tr -s ' '").out.find("0 0 3 132 0 0 2 88"),
              std::string::npos);

    const CommandResult old = shell("MESA_GL_VERSION_OVERRIDE=2.1 " + open);
    EXPECT_EQ(old.status, 2);
    EXPECT_NE(old.out.find("OpenGL 3.3"), std::string::npos);
    EXPECT_NE(old.out.find("list, describe, run, trace"), std::string::npos);
}

}  // namespace
}  // namespace pixelstep::test
