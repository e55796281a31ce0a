#include "support/command.hpp"
#include "support/paths.hpp"
#include "window/driver.hpp"

namespace pixelstep::test {
namespace {

Viewport viewOf(Driver& window, int pane) {
    Viewport view = window.app().comparer().camera().view;
    view.screen = window.app().ui().landmarks.at("pane/" + std::to_string(pane));
    return view;
}

TEST(Comparing, PanesShareTheirHandlesAndStepTogether) {
    Driver window("line.dda");
    window.click("mode.compare");
    const Comparison& comparison = window.app().comparer().comparison();
    window.press("Home n n");
    EXPECT_EQ(comparison.sides()[1].now()["x"], 3);

    window.drag(viewOf(window, 1).toScreen(Vec2{8, 4}), viewOf(window, 1).toScreen(Vec2{7, 2}));
    window.press("End");
    const PixelSet expected = picture({"......##", "..####..", "##......"});
    EXPECT_TRUE(samePixels(window.cellsColored(defaultPen, viewOf(window, 0)), expected));
    EXPECT_TRUE(samePixels(window.cellsColored(defaultPen, viewOf(window, 1)), expected));
}

TEST(Comparing, SidesAreAddedChangedAndShownInEveryView) {
    Driver window("line.dda");
    window.click("mode.compare");
    window.click("line.dda");
    window.click("side/2");
    window.click("side/2/2");
    window.click("side/3");
    window.click("side/3/0");
    window.click("input/mistake");
    window.click("input/mistake/4");
    window.press("Escape");
    const std::vector<Input> inputs = window.app().comparer().comparison().inputs();
    ASSERT_EQ(inputs.size(), 4);
    EXPECT_EQ(inputs[2].choice("mistake"), "none");
    EXPECT_EQ(inputs[3].choice("mistake"), "truncate");

    for (const char* control :
         {"next-difference", "sweep", "details", "overlaid", "language", "measures", "overlaid"}) {
        window.use(control);
        EXPECT_EQ(window.app().ui().cutTexts, std::set<std::string>()) << control;
    }
    EXPECT_EQ(missingTexts(), std::set<std::string>());
}

TEST(Comparing, BreakpointsStopTheRunInBothDirections) {
    Driver window("line.bresenham example=textbook");
    window.press("b");
    window.type("p < 0 && x > 25");
    window.press("Return");
    EXPECT_EQ(window.session().now()["x"], 27);
    window.click("code/stay");
    window.press("shift+n");
    EXPECT_EQ(window.session().now()["x"], 23);

    window.click(window.onScreen({25, 14}), 3);
    window.press("Up Up Up Up Up Up Up space");
    for (int frame = 0; frame < 200 && window.app().stepper().isAnimating(); ++frame) window.settle();
    EXPECT_EQ(window.session().now()["x"], 25);
}

TEST(Comparing, AMistakeAndAPastedListOpenBesideTheRightResult) {
    Driver window("line.dda example=gaps");
    window.use("beside");
    EXPECT_EQ(window.app().comparer().comparison().differences().pixelCountIn(0), 3);

    window.paste("0 0\n0 1\n2 2\n");
    EXPECT_EQ(window.app().comparer().comparison().focus(), (Point{2, 2}));
    EXPECT_EQ(missingTexts(), std::set<std::string>());
}

TEST(Comparing, CheckOpensAFailure) {
    const ScratchFolder folder;
    const CommandResult result =
        shell("'" + buildPath("pixelstep") + "' check circle.midpoint --cases 0 --open --screenshot '" +
              folder / "a.png' -- echo 0 0 && exit 9; test -s '" + folder / "a.png'");
    EXPECT_EQ(result.status, 0) << result.out;
}

}  // namespace
}  // namespace pixelstep::test
