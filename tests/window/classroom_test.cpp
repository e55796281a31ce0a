#include "io/files.hpp"
#include "support/paths.hpp"
#include "window/driver.hpp"

namespace pixelstep::test {
namespace {

void expectEveryPageToFit(Driver& window) {
    Ui& ui = window.app().ui();
    for (const BuiltInLesson& builtIn : builtInLessons()) {
        const Lesson lesson = builtIn.load();
        for (std::size_t page = 0; page < lesson.pages.size(); ++page) {
            window.app().lesson().begin(lesson, page);
            for (const Language language : allLanguages) {
                ui.preferences.language = language;
                window.app().frame();
                window.app().frame();
                EXPECT_EQ(ui.cutTexts, std::set<std::string>()) << builtIn.name << " page " << page + 1;
            }
        }
    }
    EXPECT_EQ(missingTexts(), std::set<std::string>());
}

TEST(Classroom, EveryPageOfEveryLessonOpensAndFits) {
    Driver window("line.dda");
    expectEveryPageToFit(window);
}

TEST(Classroom, AndOnASmallProjectorToo) {
    Launch launch{Session(inputOf("line.dda"))};
    launch.presents = true;
    Driver window(std::move(launch), {1024, 768});
    expectEveryPageToFit(window);
}

TEST(Classroom, AClickerTurnsPagesAndTheCanvasStaysLive) {
    Driver window("line.dda");
    window.click("mode.lessons");
    window.click("lesson/1-lines");
    window.press("Next Next");
    EXPECT_EQ(window.app().lesson().page(), 1);
    window.drag(window.onScreen({5, 3}), window.onScreen({5, 1}));
    EXPECT_EQ(window.session().input().text("to"), "5,1");
    window.press("Prior");
    EXPECT_EQ(window.session().algorithm().id, "line.equation");
}

TEST(Classroom, PresentingFillsTheScreenWithTheChosenPanels) {
    Driver window("line.dda");
    window.press("F5");
    window.settle();
    EXPECT_EQ(window.app().window().size(), (Vec2{1920, 1080}));
    EXPECT_GT(window.app().ui().scale, 1.8);
    EXPECT_FALSE(window.shows("search") || window.shows("section/steps"));
    window.click("present/code");
    EXPECT_FALSE(window.shows("section/code"));
    window.press("Escape");
    EXPECT_TRUE(window.shows("search"));
}

TEST(Classroom, PredictingShowsNothingOfTheAnswer) {
    Driver window("line.bresenham example=textbook");
    window.press("Right Right p");
    const PredictMode& mode = window.app().predictor();
    const Viewport& view = mode.view();
    const Color blank = window.colorAt(view.toScreen(Vec2{22.3, 11.7}));
    window.moveTo(view.toScreen(Vec2{22, 12}));
    EXPECT_EQ(window.colorAt(view.toScreen(Vec2{22.3, 11.7})), blank);
    EXPECT_TRUE(window.shows("steps/0"));
    EXPECT_FALSE(window.shows("steps/1") || window.shows("plot") || window.shows("forward"));

    window.click(view.toScreen(Vec2{22, 12}));
    window.press("Return");
    window.type("13");
    window.press("Return");
    EXPECT_EQ(mode.game().score(), 1);
    EXPECT_EQ(mode.game().feedback(Language::English), "Not so: it is 14.");
}

TEST(Classroom, TheMenuSavesDemosPagesAndAnimations) {
    const ScratchFolder folder;
    Driver window("line.bresenham to=3,1");
    const auto saveAs = [&](const std::string& name) {
        window.paste(folder / name);
        window.press("Return");
    };
    window.press("Right Right equal");
    window.click("menu");
    window.click("save-demo");
    saveAs("demo");
    const Demo demo = demoFromJson(readFile(folder / "demo.json"));
    EXPECT_EQ(demo.step, window.session().step());
    EXPECT_TRUE(demo.view);

    window.click("menu");
    window.click("add-page");
    window.click("page/title");
    window.type("<b>&\"%s_$");
    window.click("page/add");
    saveAs("mine");
    window.click("menu");
    window.click("export/gif");
    saveAs("run");
    for (int frame = 0; frame < 20 && window.shows("progress/close"); ++frame) window.settle();
    EXPECT_TRUE(readFile(folder / "run.gif").starts_with("GIF89a"));

    window.click("menu");
    window.click("recent/mine.toml");
    EXPECT_TRUE(window.app().lesson().isActive());
    EXPECT_EQ(parseLesson(readFile(folder / "mine.toml"), "").pages[0].title.in(Language::English), "<b>&\"%s_$");
}

TEST(Classroom, ItReopensWhereItWasLeft) {
    const ScratchFolder folder;
    setenv("XDG_CONFIG_HOME", (folder / "").c_str(), 1);
    Launch launch{Session(inputOf("circle.midpoint radius=5"))};
    launch.remembers = launch.resumes = true;
    {
        Driver window(launch);
        window.press("Right Right t ctrl+q");
        EXPECT_FALSE(window.app().advance(false));
    }
    launch.session = Session(inputOf("line.dda"));
    Driver window(launch);
    EXPECT_EQ(window.session().input().text("radius"), "5");
    EXPECT_EQ(window.session().now()["x"], 1);
    EXPECT_EQ(window.app().ui().preferences.theme, Theme::Dark);
}

}  // namespace
}  // namespace pixelstep::test
