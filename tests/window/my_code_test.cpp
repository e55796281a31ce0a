#include "window/my_code.hpp"

#include "study/code/code_input.hpp"
#include "support/command.hpp"
#include "support/programs.hpp"

namespace pixelstep::test {
namespace {

TEST_F(MyCode, InvitesAProgramAndTakesOnePastedAnywhere) {
    launch();
    window_->click("mode.code");
    EXPECT_TRUE(window_->shows("invitation"));
    window_->click("starter/circle.py");
    EXPECT_EQ(bench().trace().pixels.finalPixels().size(), pixelSetOf("circle.midpoint radius=10").size());

    window_->click("mode.board");
    window_->paste(starter("line.cpp").text);
    EXPECT_EQ(&window_->app().mode(), &window_->app().code());
    EXPECT_FALSE(window_->app().ui().notice);
    EXPECT_EQ(cellsDrawn(), 17);
}

TEST_F(MyCode, TheCanvasIsTheProgramsOwnAndAPixelLeadsToItsLine) {
    open("a.cpp", starter("line.cpp").text);
    EXPECT_LT(onScreen({20, 10}).y, onScreen({36, 17}).y);
    for (int theme = 0; theme < 2; ++theme) {
        EXPECT_EQ(window_->colorAt(onScreen({21, 16})), black);
        EXPECT_EQ(window_->colorAt(onScreen({36, 17})), bench().trace().pixels.runs().front().color);
        window_->press("t");
    }
    window_->click(onScreen({24, 12}));
    EXPECT_EQ(line(), "9");
    EXPECT_EQ(now()["x"], 24);
    EXPECT_EQ(cellsDrawn(), 5);
    window_->click("variable/p");
    EXPECT_TRUE(window_->shows("plot"));
    // Beside the plot and the verdict it has folded.
    window_->click("section/calls");
    window_->click("calls/0");
    EXPECT_EQ(line(), "4");
}

TEST_F(MyCode, StepsIntoOverAndOutAndStopsAtABreakpointThatFollowsItsLine) {
    open("a.cpp", starter("line.cpp").text);
    window_->press("Home F7 F8 F8");
    EXPECT_EQ(line(), "22");
    window_->press("F8");
    EXPECT_EQ(line(), "23");
    window_->press("Left Home F7 F7 F7 F7 F7");
    EXPECT_EQ(line(), "6");
    window_->click("out");
    EXPECT_EQ(line(), "23");

    window_->press("Home F7 F7 F7 F7");
    window_->click("editor", 4);
    window_->click(placeOfLine(13, "editor/margin"));
    window_->click(placeOfLine(2));
    window_->press("Return Escape");
    finish();
    window_->press("n");
    EXPECT_EQ(line(), "14");
    EXPECT_EQ(now()["y"], 11);
}

TEST_F(MyCode, ThePictureFollowsTypingAndOutlastsASyntaxError) {
    open("a.cpp", starter("line.cpp").text);
    window_->click(placeOfLine(6));
    window_->press("Return");
    window_->type("x2 = ");
    finish();
    window_->type("(");
    finish();
    EXPECT_TRUE(window_->shows("syntax-error"));
    EXPECT_EQ(cellsDrawn(), 17);

    window_->type("24); // lt");
    finish();
    EXPECT_FALSE(window_->shows("syntax-error"));
    EXPECT_EQ(bench().trace().pixels.runs().size(), 5);
    EXPECT_NE(bench().buffer.text().find("y1;\n    x2 = (24); // lt\n"), std::string::npos);
    EXPECT_EQ(window_->app().ui().language(), Language::English) << "L is a letter here, and not a command";

    window_->press("shift+Home ctrl+x");
    EXPECT_EQ(clipboardText(), "x2 = (24); // lt");
    window_->press("ctrl+z");
    window_->drag(placeOfLine(1), placeOfLine(2));
    EXPECT_EQ(bench().buffer.selectedText(), "\n");
    finish();
    EXPECT_EQ(bench().trace().pixels.runs().size(), 5);
}

TEST_F(MyCode, SavesChineseInTheFilesOwnEncoding) {
    open("a.c", "//\xd6\xb1\xcf\xdf\r\nint main() { return 0; }\r\n");
    window_->click(placeOfLine(1));
    window_->paste("和圆");
    window_->press("ctrl+s");
    EXPECT_EQ(readFile(folder_ / "a.c"), "//\xd6\xb1\xcf\xdf\xba\xcd\xd4\xb2\r\nint main() { return 0; }\r\n");
    EXPECT_EQ(window_->app().ui().fonts.undrawable(), "");
}

TEST_F(MyCode, EditsSurviveACrashAndAreAskedAboutOnLeaving) {
    open("a.py", "print(1)\r\n");
    window_->click(placeOfLine(1));
    window_->type("; print(2)");
    // As if another process had left it.
    const std::filesystem::path copy = std::filesystem::directory_iterator(folder_ / "config/pixelstep")->path();
    std::filesystem::rename(copy, copy.parent_path() / "edited-999999999_1.json");
    launch();
    window_->click("answer/restore");
    EXPECT_EQ(bench().trace().transcript, "1\n2\n");
    window_->press("ctrl+q");
    window_->click("answer/save");
    EXPECT_FALSE(window_->app().advance(false));
    EXPECT_EQ(readFile(folder_ / "a.py"), "print(1); print(2)\r\n");

    writeFile(folder_ / "a.py", "print(3)\n");
    launch(true);
    EXPECT_FALSE(window_->shows("answer/restore"));
    EXPECT_EQ(bench().trace().transcript, "3\n");
}

TEST_F(MyCode, AProgramCanBeReplacedInTheFrameThatDrewIt) {
    open("a.py", "print(1)\n");
    window_->click(placeOfLine(1));
    window_->type("; print(2)");
    writeFile(folder_ / "b.py", "print(3)\n");
    window_->drop(folder_ / "b.py");
    window_->click("answer/discard");
    EXPECT_EQ(bench().trace().transcript, "3\n");
}

TEST_F(MyCode, PromptsAreAnsweredInTheOutputPane) {
    open("a.c", R"(int main() { int x, y; printf("x? "); scanf("%d", &x); scanf("%d", &y); putpixel(x, y, 15); })");
    for (const char* answer : {"12", "34"}) {
        window_->type(answer);
        window_->press("Return");
        finish();
    }
    EXPECT_EQ(bench().trace().pixels.finalPixels(), std::vector{(Point{12, 34})});
    EXPECT_FALSE(window_->shows("output/answer"));
    window_->click("output/retype");
    finish();
    EXPECT_TRUE(window_->shows("output/answer"));
}

TEST_F(MyCode, ClicksKeysAndTheMenuReachAnInteractiveProgram) {
    open("a.cpp", R"(#include <GL/glut.h>
void display() {}
void mouse(int button, int state, int x, int y) { if (state == GLUT_DOWN) printf("%d at %d %d\n", button, x, y); }
void key(unsigned char letter, int x, int y) { printf("%c\n", letter); }
void menu(int entry) { printf("entry %d\n", entry); }
int main(int argc, char** argv) {
    glutInit(&argc, argv);
    glutInitWindowSize(20, 20);
    glutCreateWindow("");
    gluOrtho2D(0, 20, 0, 20);
    glutDisplayFunc(display);
    glutMouseFunc(mouse);
    glutKeyboardFunc(key);
    glutCreateMenu(menu);
    glutAddMenuEntry("Fill", 7);
    glutMainLoop();
})");
    window_->click(onScreen({3, 15}));
    window_->type("tx");
    window_->use("take-back");
    window_->use("program-menu");
    window_->click("program-menu/0");
    finish();
    EXPECT_EQ(bench().trace().transcript, "0 at 3 5\nt\nentry 7\n");
    EXPECT_EQ(window_->app().ui().preferences.theme, Theme::Light);
}

TEST_F(MyCode, AnEndlessLoopEndsWithItsMessageAndItsFirstPixels) {
    open("a.cpp", replaced(starter("line.cpp").text, "x <= x2", "x != 0"));
    ASSERT_TRUE(bench().trace().ending.problem);
    EXPECT_EQ(bench().trace().ending.problem->kind(), "endless-loop");
    EXPECT_LT(desk().camera.view.visible().xmax, 1000);
    window_->press("Home 2 Right Right");
    EXPECT_EQ(now()["x"], 21);
}

TEST_F(MyCode, AsAJobItsHandlesDragItIsCorrectedAndItIsCompared) {
    open("a.cpp", replaced(starter("line.cpp").text, "x <= x2", "x < x2"));
    window_->click("job");
    window_->click("job/bres/line");
    finish();
    EXPECT_GT(onScreen({0, 0}).y, onScreen({0, 1}).y);
    const Vec2 end = bench().session().input().vec2("to");
    window_->drag(onScreen(end), onScreen(end - Vec2{1, 1}));
    finish();
    EXPECT_EQ(bench().session().input().vec2("to"), (end - Vec2{1, 1}));
    EXPECT_EQ(now()["x2"].number(), end.x - 1);

    window_->use("beside");
    EXPECT_EQ(window_->app().comparer().comparison().differences().pixelCountIn(0), 1);
    window_->click("mode.code");
    window_->use("adjust");
    window_->click("wire/2");
    window_->click("wire/2/3");
    finish();
    EXPECT_EQ(now()["x2"].number(), end.y - 1);
}

TEST_F(MyCode, AModelProgramIsBesideThePseudocodeAndACopyCanBeEdited) {
    launch();
    window_->click("model/C++");
    window_->click("model/show/Python");
    window_->click("edit-copy");
    EXPECT_EQ(&window_->app().mode(), &window_->app().code());
    EXPECT_EQ(bench().own.name, "line.bresenham.py");
    EXPECT_FALSE(bench().trace().pixels.runs().empty());
}

TEST_F(MyCode, TheArgumentsOfALinkOpenTheSameRun) {
    launch();
    window_->drop(sourcePath("tests/formats/demo-2.json"));
    std::string command = commandFor(*window_->app().code().demo());
    command.replace(0, command.find(' '), "'" + buildPath("pixelstep") + "'");
    const std::string options = " --lang en --size 800x600 --screenshot '" + folder_ / "";
    ASSERT_EQ(shell(command + options + "link.png'").status, 0);
    ASSERT_EQ(shell("'" + buildPath("pixelstep") + "' open '" + sourcePath("tests/formats/demo-2.json") + "'" +
                    options + "demo.png'")
                  .status,
              0);
    EXPECT_TRUE(readFile(folder_ / "link.png") == readFile(folder_ / "demo.png"));
}

TEST_F(MyCode, ALessonPageShowsItsProgram) {
    launch();
    const Lesson lesson = parseLesson(readFile(sourcePath("tests/formats/lesson-2-code.toml")), "");
    window_->app().lesson().begin(Lecture(lesson, 1));
    window_->settle();
    EXPECT_EQ(line(), "5");
    EXPECT_TRUE(window_->shows("editor"));
    window_->press("shift+Prior");
    EXPECT_EQ(window_->session().algorithm().id, "fill.edge");
}

}  // namespace
}  // namespace pixelstep::test
