#include "support/figure_oracle.hpp"
#include "support/label_oracle.hpp"
#include "window/driver.hpp"

namespace pixelstep::test {
namespace {

const DrawnCanvas& pictureIn(Driver& window) {
    const std::vector<DrawnCanvas>& all = window.app().ui().canvases;
    return *std::find_if(all.begin(), all.end(), [](const DrawnCanvas& canvas) { return canvas.trace != nullptr; });
}

double areaOf(const Rect& box) {
    return box.size().x * box.size().y;
}

bool hasLabel(const DrawnCanvas& canvas, const std::string& text) {
    return std::any_of(canvas.labels.begin(), canvas.labels.end(),
                       [&](const PlacedLabel& l) { return l.text == text; });
}

TEST(SideViews, TheOutsideViewSwapsWithThePictureAndBack) {
    Driver window("hidden.backface");
    window.press("Right");
    const Rect before = pictureIn(window).view.screen;
    EXPECT_GT(areaOf(before), 2 * areaOf(window.app().ui().landmarks.at("side/0")));

    window.click("side/0/swap");
    EXPECT_GT(areaOf(window.app().ui().landmarks.at("side/0")), 2 * areaOf(pictureIn(window).view.screen));
    EXPECT_GE(shareOfScreen(figureOf(window.session().trace()), pictureIn(window).view), 0.7);
    const DrawnCanvas& outside = window.app().ui().canvases.front();
    EXPECT_TRUE(outside.trace == nullptr && hasLabel(outside, "f0") && hasLabel(outside, "V"));
    EXPECT_EQ(faultIn(outside.labels, outside.view.screen), "");

    window.click("side/0/swap");
    EXPECT_TRUE(pictureIn(window).view.screen == before);
}

TEST(SideViews, InAnUprightWindowTheyStandUnderThePicture) {
    Driver window(Launch(Session(inputOf("hidden.zbuffer"))), {390, 844});
    window.settle();
    const Rect picture = pictureIn(window).view.screen;
    for (const char* name : {"side/0", "side/1"}) {
        ASSERT_TRUE(window.shows(name));
        EXPECT_GT(window.app().ui().landmarks.at(name).ymin, picture.ymax);
        EXPECT_GT(areaOf(picture), 2 * areaOf(window.app().ui().landmarks.at(name)));
    }
}

TEST(SideViews, ANarrowRenderBarFoldsItsChoicesToMakeRoomForProgress) {
    Driver window(Launch(Session(inputOf("ray.trace"))), {390, 844});
    window.app().ui().preferences.language = Language::Chinese;
    window.app().stepper().open(inputOf("ray.trace size=7000x7000 depth=8 scene=glass"));
    window.press("Right");
    ASSERT_TRUE(window.shows("render/cancel"));
    window.click("render/menu");
    window.click("render/menu/1");
    while (window.app().stepper().isAnimating()) window.app().frame();
    EXPECT_EQ(window.session().input().text("size"), "64x64");
}

TEST(SideViews, AKeyThatIsShortOfRoomOpensWholeOnATap) {
    Driver window(Launch(Session(inputOf("shade.phong"))), {390, 844});
    window.session().seek(500);
    window.settle();
    EXPECT_FALSE(window.shows("key/whole"));
    window.click("key/more");
    window.moveTo({5, 5});
    ASSERT_TRUE(window.shows("key/whole"));
    EXPECT_TRUE(Rect::around({0, 0}, {390, 844}).contains(window.app().ui().landmarks.at("key/whole")));
    window.press("Escape");
    EXPECT_FALSE(window.shows("key/whole"));
}

TEST(SideViews, TheViewDoesNotChaseAnOrbitingSolid) {
    Driver window("hidden.backface");
    window.settle();
    const Rect before = pictureIn(window).view.visible();
    window.moveTo(window.placeOf("canvas"));
    window.send("mousedown 1");
    window.moveTo(window.placeOf("canvas") + Vec2{60, -30});
    while (window.app().stepper().isAnimating()) window.app().frame();
    window.settle();
    EXPECT_NE(window.session().input().number("yaw"), 30);
    EXPECT_TRUE(pictureIn(window).view.visible() == before);

    window.send("mouseup 1");
    EXPECT_FALSE(pictureIn(window).view.visible() == before);
}

TEST(SideViews, TheMagnifierStaysClearOfTheFigure) {
    Driver window("circle.midpoint radius=40");
    window.press("Right Right");
    const DrawnCanvas& canvas = pictureIn(window);
    ASSERT_TRUE(canvas.loupe);
    EXPECT_TRUE(canvas.loupe->intersection(canvas.view.toScreen(figureOf(*canvas.trace))).empty());
}

}  // namespace
}  // namespace pixelstep::test
