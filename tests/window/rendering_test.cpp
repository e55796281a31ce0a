#include "core/showing/steering.hpp"
#include "window/driver.hpp"

namespace pixelstep::test {
namespace {

void finishRendering(Driver& window) {
    while (window.app().stepper().isAnimating()) window.app().frame();
    window.settle();
}

TEST(Rendering, ADragOrbitsAndAClickExplainsAPixel) {
    Driver window("shade.phong");
    const Vec2 middle = window.onScreen({16, 16});
    window.drag(middle, middle + Vec2{60, 20});
    finishRendering(window);
    EXPECT_LT(window.session().input().number("yaw"), 10);
    EXPECT_GT(window.session().input().number("pitch"), 25);

    window.click(window.onScreen({14, 19}));
    const Moment& now = window.session().now();
    EXPECT_TRUE(now.is("plot") && now["x"] == 14 && now["y"] == 19);
}

TEST(Rendering, AClickListsThePixelsFragmentsAndEachLeadsToItsStep) {
    Driver window("hidden.painter");
    window.press("End");
    window.click(window.onScreen({8, 8}));
    ASSERT_TRUE(window.shows("fragment/1"));
    EXPECT_FALSE(window.shows("fragment/2"));
    const std::size_t front = window.session().step();
    window.click("fragment/0");
    EXPECT_LT(window.session().step(), front);
    EXPECT_EQ(window.session().now()["y"], 8);
    EXPECT_TRUE(window.app().ui().cutTexts.empty());
    window.click("fragments/close");
    EXPECT_FALSE(window.shows("fragment/0"));
}

TEST(Rendering, AClickBesideALineKeepsThePictureAndEscapeClosesTheList) {
    Driver window("hidden.lines mesh=tetrahedron size=24x24");
    window.press("End");
    window.click(window.onScreen({10, 14}));
    EXPECT_TRUE(window.session().now().isLast());
    ASSERT_TRUE(window.shows("fragments/close"));
    window.press("Escape");
    EXPECT_FALSE(window.shows("fragments/close"));
}

TEST(Rendering, ALargePictureStaysOnShowAfterItIsTurned) {
    Driver window("ray.trace size=240x180");
    window.drag(window.placeOf("canvas"), window.placeOf("canvas") + Vec2{40, 0});
    finishRendering(window);
    EXPECT_TRUE(window.session().now().isLast());
}

TEST(Rendering, TheVoxelViewOrbitsToo) {
    Driver window("line.voxel");
    window.drag(window.placeOf("canvas"), window.placeOf("canvas") + Vec2{-60, 0});
    EXPECT_GT(window.session().input().number("yaw"), 45);
}

TEST(Rendering, ALightIsDraggedInTheViewFromOutside) {
    Driver window("shade.phong");
    window.settle();
    const Scene scene = sceneAt(window.session().now());
    const Figure& outside = scene.figures.front();
    Viewport view;
    view.screen = window.app().ui().landmarks.at("side/0");
    view.stretch(outside.extent);
    view.zoom.x = view.zoom.y = std::min(view.zoom.x, view.zoom.y);
    const Vec2 light = view.toScreen(outside.features.find<Grips>()->all[0].at);

    window.drag(light, light + Vec2{0, 50});
    finishRendering(window);
    EXPECT_LT(window.session().input().setting("lights").numbers[1], 20);
    EXPECT_EQ(window.session().input().number("pitch"), 20);
}

TEST(Rendering, TheDepthBufferIsShownBesideThePicture) {
    Driver window("hidden.zbuffer");
    const auto brightness = [&] { return window.colorAt(window.placeOf("side/1")).red(); };
    window.settle();
    EXPECT_LT(brightness(), 30);
    window.press("End");
    EXPECT_GT(brightness(), 180);
}

TEST(Rendering, FullResolutionIsOneToOne) {
    Driver window("hidden.painter");
    window.click("render/full");
    finishRendering(window);
    EXPECT_EQ(window.app().stepper().view().zoom.x, 1);
    EXPECT_NEAR(window.session().input().vec2("size").x, window.app().stepper().view().screen.size().x, 10);
    EXPECT_TRUE(window.session().now().isLast());
}

TEST(Rendering, ALongRenderLeavesTheWindowWorkingAndCanBeCancelled) {
    Driver window("ray.trace");
    window.app().stepper().open(inputOf("ray.trace size=7000x7000 depth=8 scene=glass"));
    window.press("Right");
    EXPECT_GT(window.session().step(), 0);
    ASSERT_TRUE(window.shows("render/cancel"));
    window.click("render/cancel");
    EXPECT_FALSE(window.app().stepper().isAnimating());
    EXPECT_EQ(window.session().input().text("size"), "32x32");
}

}  // namespace
}  // namespace pixelstep::test
