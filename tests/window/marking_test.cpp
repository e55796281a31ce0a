#include <filesystem>

#include "app/code/class_view.hpp"
#include "support/programs.hpp"
#include "window/my_code.hpp"

namespace pixelstep::test {
namespace {

class Marks : public MyCode {
protected:
    /// Line 34 takes off Δx, where it should take off twice that.
    static std::string faulty() { return replaced(lab("borland_line.cc").text, "- 2 * dx", "- dx"); }
};

TEST_F(Marks, OneClickGoesToTheFirstWrongValueAndHintsComeOneAtATime) {
    open("line.cpp", faulty());
    EXPECT_TRUE(window_->shows("verdict/wrong") && window_->shows("group/gentle") && window_->shows("hint/1"));
    EXPECT_FALSE(window_->shows("hint/2"));
    window_->click("verdict/go");
    EXPECT_EQ(bench().own.job, "line.bresenham");
    EXPECT_EQ(line(), "34");

    EXPECT_EQ(desk().verdict.namedLine(), 0);
    window_->click("verdict/where");
    EXPECT_EQ(desk().verdict.namedLine(), 34);
    EXPECT_FALSE(window_->shows("hint/3"));
    window_->click("verdict/change");
    window_->click("verdict/make");
    finish();
    EXPECT_EQ(bench().own.text, lab("borland_line.cc").text);
    EXPECT_TRUE(window_->shows("verdict/right"));
}

TEST_F(Marks, TheVerdictFollowsAnEdit) {
    open("line.cpp", starter("line.cpp").text);
    EXPECT_FALSE(window_->shows("verdict/wrong"));
    window_->click(placeOfLine(2));
    window_->press("ctrl+a");
    window_->paste(faulty());
    finish();
    EXPECT_TRUE(window_->shows("verdict/wrong"));
}

TEST_F(Marks, ADroppedFolderIsAClassWhoseRowsLeadToTheFault) {
    launch();
    std::filesystem::create_directory(folder_ / "class");
    writeFile(folder_ / "class/ann.cpp", lab("glut_dda.cc").text);
    writeFile(folder_ / "class/李雷.cpp", faulty());
    writeFile(folder_ / "class/zed.py", "def f(:\n");
    window_->drop(folder_ / "class");
    ASSERT_NE(window_->app().code().classView(), nullptr);
    EXPECT_TRUE(window_->shows("student/ann") && window_->shows("student/zed") && window_->shows("mistake/0"));

    window_->use("fixes");
    window_->click("student/李雷");
    EXPECT_EQ(line(), "34");
    window_->click("verdict/where");
    EXPECT_TRUE(window_->shows("hint/2"));
    EXPECT_FALSE(window_->shows("verdict/change"));
    window_->use("return");
    EXPECT_TRUE(window_->shows("student/ann"));
}

TEST_F(Marks, AFileWithSeveralAlgorithmsHasAVerdictForEach) {
    open("cg_algorithms.py", lab("cg_algorithms.py").text);
    finish();
    EXPECT_TRUE(window_->shows("verdict/of") && window_->shows("verdict/right"));
    window_->press("l");
    EXPECT_TRUE(window_->shows("verdict/of"));
}

}  // namespace
}  // namespace pixelstep::test
