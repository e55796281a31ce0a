// Keyboards other than the US one. xdotool presses whichever key has the character in the present layout.

#include "support/command.hpp"
#include "window/driver.hpp"

namespace pixelstep::test {
namespace {

class Keyboard : public testing::TestWithParam<const char*> {
protected:
    Keyboard() {
        // The X server takes a keyboard's layout from the first key that it sends.
        shell("xdotool key Shift_L");
        EXPECT_EQ(shell(std::string("setxkbmap ") + GetParam()).status, 0);
    }
    ~Keyboard() override { shell("setxkbmap us"); }
};

TEST_P(Keyboard, ShortcutsFollowTheLettersOnTheKeys) {
    Driver driver("line.dda from=0,0 to=5,3");
    driver.click("input/to");
    driver.press("End ctrl+a");
    driver.type("9,2");
    driver.press("Return");
    EXPECT_TRUE(driver.app().advance(false)) << "Ctrl+A has quit";
    EXPECT_EQ(driver.session().input().text("to"), "9,2");
    driver.press("ctrl+z");
    EXPECT_EQ(driver.session().input().text("to"), "5,3");
    driver.press("ctrl+y");
    EXPECT_EQ(driver.session().input().text("to"), "9,2");
    driver.press("z");
    EXPECT_FALSE(driver.app().ui().preferences.showsLoupe);
    driver.press("ctrl+q");
    EXPECT_FALSE(driver.app().advance(false));
}

TEST_P(Keyboard, SignsAreWhereTheLayoutHasThem) {
    Driver driver("line.dda from=0,0 to=5,3");
    const double zoom = driver.app().stepper().view().zoom.x;
    driver.press("plus");
    EXPECT_GT(driver.app().stepper().view().zoom.x, zoom);
    driver.press("minus");
    EXPECT_NEAR(driver.app().stepper().view().zoom.x, zoom, 1);
    driver.press("ctrl+plus ctrl+plus ctrl+minus");
    EXPECT_EQ(driver.app().ui().preferences.zoom, 1.125);
    driver.press("question");
    EXPECT_TRUE(keysAreTaken());
}

INSTANTIATE_TEST_SUITE_P(, Keyboard, testing::Values("us", "fr", "de"));

}  // namespace
}  // namespace pixelstep::test
