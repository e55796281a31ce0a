#include "window/driver.hpp"

namespace pixelstep::test {
namespace {

TEST(EditingTools, TheBrushPaintsErasesAndPlacesTheSeed) {
    Driver window("seed.stack grid=...../...../..... seed=0,0");
    window.press("End");
    window.click("brush/paint");
    window.drag(window.onScreen({2, 0}), window.onScreen({2, 2}));
    EXPECT_EQ(window.session().input().text("grid"), "..#../..#../..#..");
    EXPECT_EQ(window.cellsColored(defaultPen).size(), 6);

    window.click("brush/seed");
    window.click(window.onScreen({4, 1}));
    EXPECT_TRUE(samePixels(window.cellsColored(defaultPen), picture({"...##", "...##", "...##"})));
    window.click("brush/erase");
    window.click(window.onScreen({2, 1}));
    EXPECT_EQ(window.cellsColored(defaultPen).size(), 13);
}

TEST(EditingTools, ACharacterThatIsNewToTheFontsLeavesTheWindowDrawn) {
    Driver window("fill.aet color=＃ff0000");
    window.session().seekNumbered(-1);
    window.settle();
    EXPECT_EQ(window.cellsColored(Color::hex(0xff0000)).size(), 41);
}

TEST(EditingTools, TheSliderMovesTheConstructionAndControlPointsCanBeDragged) {
    Driver window("curve.de-casteljau");
    window.press("End");
    window.click("slider/t");
    EXPECT_NEAR(window.session().now()["u"].number(), 0.5, 0.03);
    window.drag(window.onScreen({5, 20}), window.onScreen({8, 12}));
    EXPECT_EQ(window.session().input().text("points"), "0,0 8,12 25,20 30,0");
}

}  // namespace
}  // namespace pixelstep::test
