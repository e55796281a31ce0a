#include "window/driver.hpp"

namespace pixelstep::test {
namespace {

void clickPoints(Driver& window, const std::vector<Vec2>& points) {
    for (const Vec2 point : points) window.click(window.onScreen(point));
}

TEST(Blackboarding, APolygonWithAHoleIsDrawnFilledUndoneAndComparedUnderFiveFills) {
    Driver window("fill.aet");
    window.use("draw/polygon");
    clickPoints(window, {{1, 1}, {9, 1}, {9, 7}, {3, 3}});
    window.press("BackSpace");
    clickPoints(window, {{1, 7}, {1, 1}});
    window.use("draw/hole");
    clickPoints(window, {{3, 3}, {3, 5}, {7, 5}, {7, 3}});
    window.press("Return End");
    window.moveTo({1, 1});
    const PixelSet holed =
        picture({".########", ".########", ".##....##", ".##....##", ".########", ".########", "........."});
    EXPECT_TRUE(samePixels(window.cellsColored(defaultPen), holed));

    window.press("ctrl+z");
    EXPECT_EQ(window.cellsColored(defaultPen).size(), 48);
    window.click("undo");
    EXPECT_EQ(window.session().input(), inputOf("fill.aet"));
    window.press("ctrl+y ctrl+shift+z");

    window.click("mode.compare");
    window.use("add-all");
    window.press("End");
    // In the small panes a handle hides most of its cell.
    const auto butForVertices = [](PixelSet pixels) {
        for (const Point vertex : {Point{1, 1}, Point{3, 5}, Point{7, 5}, Point{7, 3}}) pixels.erase(vertex);
        return pixels;
    };
    std::set<std::string> ids;
    ASSERT_EQ(window.app().ui().canvases.size(), 5);
    for (const DrawnCanvas& canvas : window.app().ui().canvases) {
        ids.insert(canvas.trace->input.algorithm().id);
        EXPECT_TRUE(samePixels(butForVertices(window.cellsColored(defaultPen, canvas.view)), butForVertices(holed)))
            << canvas.trace->input.algorithm().id;
    }
    EXPECT_EQ(ids, (std::set<std::string>{"fill.scanline", "fill.aet", "fill.edge", "fill.fence", "fill.edge-flag"}));
    EXPECT_EQ(window.app().ui().cutTexts, std::set<std::string>());

    // An undo in Compare comes back to the stepper.
    window.press("ctrl+z");
    window.click("mode.step");
    EXPECT_EQ(window.session().input().text("polygon"), "1,1 9,1 9,7 1,7");
}

TEST(Blackboarding, AWindowIsDraggedOutAndARefusedCurveStaysOnThePad) {
    Driver window("clip.liang-barsky");
    window.use("draw/window");
    window.drag(window.onScreen({8, 9}), window.onScreen({1, 2}));
    EXPECT_EQ(window.session().input().text("window"), "1,2,8,9");

    window.app().stepper().open(inputOf("curve.bspline"));
    window.settle();
    window.use("draw/points");
    clickPoints(window, {{0, 0}, {10, 20}, {20, 0}});
    window.click("sketch/done");
    ASSERT_TRUE(window.app().ui().notice && window.shows("sketch/done"));
    clickPoints(window, {{30, 20}});
    EXPECT_FALSE(window.app().ui().notice);
    clickPoints(window, {{30, 20}});
    EXPECT_EQ(window.session().input().text("points"), "0,0 10,20 20,0 30,20");
}

TEST(Blackboarding, ADragIsOneUndoAndTheInputWaitsWhileAnotherJobIsShown) {
    Driver window("line.dda");
    window.drag(window.onScreen({5, 3}), window.onScreen({3, 0}));
    window.press("ctrl+f");
    window.type("cyrus");
    window.press("Return ctrl+f");
    window.type("line.midpoint");
    window.press("Return");
    EXPECT_EQ(window.session().input(), inputOf("line.midpoint to=3,0"));
    window.press("ctrl+z");
    EXPECT_EQ(window.session().input(), inputOf("line.midpoint to=5,3"));
}

TEST(Blackboarding, EachTableIsCopiedInEachForm) {
    Driver window("fill.aet");
    window.session().seek(27);
    window.settle();
    const auto copied = [&](const std::string& table, const std::string& form) {
        window.click("copy/" + table);
        window.click("copy/" + form);
        return clipboardText();
    };
    EXPECT_NE(copied("AET", "markdown").find("| P5P6 | 3.5 | −1.5 | 7 |\n"), std::string::npos) << clipboardText();
    EXPECT_TRUE(copied("NET", "latex").starts_with("\\begin{tabular}")) << clipboardText();
    window.click("section/code");
    EXPECT_NE(copied("steps", "text").find("[7, 11)"), std::string::npos) << clipboardText();
    window.click("mode.compare");
    EXPECT_NE(copied("measures", "markdown").find("| Active edge table | 41 |"), std::string::npos) << clipboardText();
}

TEST(Blackboarding, AMessageGoesWithItsCause) {
    Driver window("clip.cyrus-beck clipper=0,0 10,0 10,10 0,10");
    const std::optional<Ui::Notice>& notice = window.app().ui().notice;
    window.moveTo(window.onScreen({10, 10}));
    window.send("mousedown 1");
    window.moveTo(window.onScreen({3, 3}));
    ASSERT_TRUE(notice && notice->isError);
    window.moveTo(window.onScreen({8, 8}));
    EXPECT_FALSE(notice);
    window.moveTo(window.onScreen({3, 3}));
    window.send("mouseup 1");
    window.moveTo(window.onScreen({5, 1}));
    EXPECT_TRUE(notice);
    window.press("Right");
    EXPECT_FALSE(notice);
}

}  // namespace
}  // namespace pixelstep::test
