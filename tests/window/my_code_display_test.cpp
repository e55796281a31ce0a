#include "code/job/jobs.hpp"
#include "study/code/code_words.hpp"
#include "support/programs.hpp"
#include "text/program_values.hpp"
#include "window/my_code.hpp"

namespace pixelstep::test {
namespace {

class MyCodeDisplay : public MyCode {
protected:
    Ui& ui() { return window_->app().ui(); }
    std::string sentence() { return Readout(bench().session(), Language::English).sentence; }
    std::string chip(const std::string& name) {
        const VisibleVariables visible = variablesAt(now(), ui().texts, now().step());
        for (const VariableView& view : visible.locals.empty() ? visible.globals : visible.locals) {
            if (view.name == name) return view.value;
        }
        return "";
    }
    bool isMarked(int number) { return window_->colorAt(placeOfLine(number)) != ui().palette().paper; }
};

TEST_F(MyCodeDisplay, APromptLetsTheFileAndSteppingKeysPass) {
    open("a.py", "y = 1\nx = input()\n");
    ASSERT_TRUE(isTyping());
    window_->press("F9");
    EXPECT_EQ(desk().breaks.breakpoints.lines, std::set<std::string>{"1"});
    window_->type("t");
    EXPECT_EQ(ui().preferences.theme, Theme::Light);
    window_->press("ctrl+o");
    EXPECT_TRUE(window_->shows("file/name"));
}

TEST_F(MyCodeDisplay, ANumberJustShortOfAWholeOneIsTheSameInItsChipItsTableAndTheSentence) {
    const auto expectShown = [&](const std::string& digits) {
        window_->press("End Left");
        while (sentence().find("a[0] =") == std::string::npos && now().step() > 0) window_->press("Left");
        EXPECT_NE(sentence().find("a[0] = " + digits), std::string::npos) << sentence();
        EXPECT_EQ(chip("x"), digits);
        EXPECT_EQ(formatValueIn(now().trace(), now().row("a", 0).back(), ui().texts), digits);
    };
    const std::string sum = "int main() { real x = 0, a[1];\nfor (int i = 0; i < N; i++) x += STEP;\na[0] = x;\n}";
    open("a.cpp", "typedef float real;\n#define N 100\n#define STEP 0.16f\n" + sum);
    expectShown("15.99999");
    open("b.cpp", "typedef double real;\n#define N 10\n#define STEP 0.1\n" + sum);
    expectShown("0.9999999999999999");
    open("c.py", "x = 0\na = [0]\nfor i in range(10):\n    x += 0.1\na[0] = x\n");
    expectShown("0.9999999999999999");
}

TEST_F(MyCodeDisplay, TheKeysSwatchHasTheColourOfWhatIsOutsideTheWindow) {
    open("a.cpp", "int main() { initwindow(10, 10); putpixel(3, 3, RED); putpixel(-8, 9, RED); }");
    for (int theme = 0; theme < 2; ++theme) {
        const Color outside = window_->colorAt(onScreen({-4, 5}));
        const Rect key = ui().landmarks.at("key");
        int alike = 0;
        for (int x = 0; x < key.size().x; ++x) {
            const Color color = window_->colorAt({key.xmin + x, key.ymin + ui().px(10)});
            alike += std::abs(static_cast<int>(color.blue()) - static_cast<int>(outside.blue())) <= 1 ? 1 : 0;
        }
        EXPECT_GE(alike, 12);
        window_->press("t");
    }
}

TEST_F(MyCodeDisplay, TheHoverReadoutKeepsClearOfLabels) {
    open("a.cpp", starter("line.cpp").text);
    window_->click("job");
    window_->click("job/bres/line");
    finish();
    window_->moveTo(desk().camera.view.screen.center());
    desk().camera.fitsItself = false;
    std::set<double> places;
    // P0 and its label pass through the corner where the readout usually is.
    for (int nudge = 0; nudge < 8; ++nudge) {
        desk().camera.view.pan({4, 10});
        window_->settle();
        const Rect readout = ui().landmarks.at("canvas/readout");
        places.insert(readout.xmin);
        for (const PlacedLabel& label : ui().canvases.back().labels)
            EXPECT_TRUE(label.box.intersection(readout).empty()) << label.text;
    }
    EXPECT_GT(places.size(), 1);
}

TEST_F(MyCodeDisplay, TheLineThatWaitsForAClickIsMarked) {
    open("a.cpp", "#include <easyx.h>\nint main() { initgraph(20, 20);\nGetMouseMsg();\ngetch();\n}");
    EXPECT_TRUE(isMarked(3));
    EXPECT_FALSE(isMarked(4));

    open("a.py", "from graphics import *\nw = GraphWin()\nw.getMouse()\nw.getMouse()\n");
    EXPECT_TRUE(isMarked(3));
    window_->click(onScreen({50, 50}));
    finish();
    EXPECT_FALSE(isMarked(3));
    EXPECT_TRUE(isMarked(4));
}

TEST_F(MyCodeDisplay, AJobThatIsNotFoundIsNamedInWords) {
    open("a.cpp", "int main() {}");
    for (const Algorithm* reference : code::jobReferences()) {
        bench().runAs(reference->id, "");
        finish();
        ASSERT_TRUE(window_->shows("syntax-error"));
        for (const Language language : {Language::English, Language::Chinese})
            EXPECT_EQ(messageOf(*bench().obstacle(), Texts(language)).find(reference->id), std::string::npos);
    }
    bench().runAs("circle.midpoint", "ring");
    finish();
    EXPECT_EQ(messageOf(*bench().obstacle(), ui().texts), "No function ring() was found that draws a circle.");
}

}  // namespace
}  // namespace pixelstep::test
