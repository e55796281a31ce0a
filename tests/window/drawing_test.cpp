#include <sys/resource.h>

#include <csignal>

#include "board/drawing_file.hpp"
#include "io/files.hpp"
#include "support/paths.hpp"
#include "window/driver.hpp"

namespace pixelstep::test {
namespace {

class Sketching : public testing::Test {
protected:
    void SetUp() override {
        setenv("XDG_CONFIG_HOME", (folder / "config").c_str(), 1);
        start();
    }

    void start() {
        Launch launch{Session(inputOf("line.dda"))};
        launch.remembers = true;
        window.emplace(std::move(launch));
        if (!window->shows("answer/restore")) window->click("mode.board");
    }

    Editor& editor() { return window->app().board().editor(); }
    Vec2 at(double x, double y) { return window->app().board().view().toScreen(Vec2{x, y}); }
    /// The colour of a pixel of the drawing, as OpenGL shows it.
    Color shown(double x, double y) { return window->colorAt(at(x, y)); }

    void drawLine() {
        window->click("tool/line");
        window->drag(at(100, 100), at(300, 100));
    }
    void typePath(const std::string& path) {
        window->paste(path);
        window->press("Return");
    }

    ScratchFolder folder;
    std::optional<Driver> window;
};

TEST_F(Sketching, DrawEditUndoSaveAndReopen) {
    drawLine();
    window->click("tool/polygon");
    window->click("board/pattern");
    window->click("board/pattern/0");
    for (const Vec2 vertex : {at(200, 200), at(400, 200), at(300, 350), at(200, 200)}) window->click(vertex);
    ASSERT_EQ(editor().drawing().shapes.size(), 2);
    EXPECT_EQ(shown(150, 100), black);
    EXPECT_EQ(shown(260, 230), defaultPen);

    window->click("tool/select");
    window->drag(at(150, 100), at(150, 60));
    EXPECT_EQ(shown(150, 100), white);
    EXPECT_EQ(shown(150, 60), black);
    window->drag(at(300, 60), at(500, 60));
    EXPECT_EQ(shown(450, 60), black);
    window->press("ctrl+z ctrl+z Escape");
    EXPECT_EQ(shown(150, 100), black);

    window->press("ctrl+s");
    typePath(folder / "我的图");
    const Drawing saved = editor().drawing();
    EXPECT_TRUE(drawingFromJson(readFile(folder / "我的图.json")) == saved);
    window->press("Escape");
    window->click("menu");
    window->click("new");
    EXPECT_EQ(shown(260, 230), white);
    window->click("menu");
    window->click("recent/我的图.json");
    EXPECT_TRUE(editor().drawing() == saved);
    EXPECT_EQ(shown(260, 230), defaultPen);
    EXPECT_EQ(missingTexts(), std::set<std::string>());
}

TEST_F(Sketching, TransformClipAndStepThrough) {
    drawLine();
    window->click("tool/select");
    window->drag(at(200, 100), at(100, 140));
    window->click("board/rotate-by");
    typePath("90");
    EXPECT_EQ(editor().drawing().shapes[0]->points(), (std::vector<Vec2>{{140, 140}, {140, 340}}));

    window->click("tool/clip");
    window->drag(at(50, 300), at(250, 200));
    EXPECT_EQ(editor().drawing().shapes[0]->points(), (std::vector<Vec2>{{140, 200}, {140, 300}}));
    window->click("step/clip");
    EXPECT_EQ(window->session().input().text("window"), "50,200,250,300");
    window->click("return");
    window->click("step/outline");
    EXPECT_EQ(window->session().input().text("to"), "140,300");
    window->press("Escape");
    EXPECT_TRUE(window->shows("sheet"));
}

TEST_F(Sketching, AFullOrReadOnlyPlaceKeepsTheOldFileAndTheWork) {
    drawLine();
    window->press("ctrl+s");
    typePath(folder / "a.json");
    const std::string old = readFile(folder / "a.json");
    window->press("Escape ctrl+a ctrl+d");
    const auto expectRefusal = [&] {
        window->press("Escape ctrl+s");
        EXPECT_TRUE(window->app().ui().notice->isError);
        EXPECT_EQ(readFile(folder / "a.json"), old);
        EXPECT_TRUE(editor().isModified());
    };

    // A limit on the size of files fails a write halfway, as a full disk does.
    std::signal(SIGXFSZ, SIG_IGN);
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit tight{100, usual.rlim_max};
    setrlimit(RLIMIT_FSIZE, &tight);
    expectRefusal();
    setrlimit(RLIMIT_FSIZE, &usual);

    std::filesystem::permissions(folder / "a.json", std::filesystem::perms::owner_read);
    expectRefusal();
}

TEST_F(Sketching, UnsavedWorkIsAskedAboutAndSurvivesACrash) {
    drawLine();
    window->press("ctrl+q");
    window->click("answer/cancel");
    EXPECT_TRUE(window->app().advance(false));

    // Ending the application without its goodbye leaves the disk as a crash would; the name says which run it was.
    const Drawing lost = editor().drawing();
    window.reset();
    std::filesystem::rename(*std::filesystem::directory_iterator(folder / "config/pixelstep"),
                            folder / "config/pixelstep/unsaved-0_1.json");
    start();
    window->click("answer/restore");
    EXPECT_TRUE(editor().drawing() == lost);
    window->press("ctrl+q");
    window->click("answer/discard");
    EXPECT_FALSE(window->app().advance(false));
    start();
    EXPECT_FALSE(window->shows("answer/restore"));
}

TEST_F(Sketching, ACommandFileIsSteppedThroughToItsBadLine) {
    writeFile(folder / "a.txt",
              "resetCanvas 40 30\n# remark\ndrawLine a 5 5 30 5 DDA\ntranslate a 0 10\nsaveCanvas 1\nrotate b 0 0 1\n");
    window->press("ctrl+o");
    typePath(folder / "a.txt");
    const ScriptView& script = *window->app().board().script();
    EXPECT_NE(script.sentence(Texts(Language::English)).find("a.txt:6: No shape"), std::string::npos);
    window->click("line/3");
    EXPECT_EQ(shown(10, 24), black);
    window->press("Right");
    EXPECT_EQ(shown(10, 24), white);
    EXPECT_EQ(shown(10, 14), black);
}

}  // namespace
}  // namespace pixelstep::test
