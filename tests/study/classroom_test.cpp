#include <stb_image.h>

#include "app/files/settings.hpp"
#include "core/base/error.hpp"
#include "core/base/strings.hpp"
#include "core/describing/registry.hpp"
#include "io/files.hpp"
#include "study/catalogue.hpp"
#include "study/classroom/exercises.hpp"
#include "study/classroom/lecture.hpp"
#include "study/classroom/prediction.hpp"
#include "support/command.hpp"
#include "support/paths.hpp"
#include "support/runs.hpp"
#include "text/value_format.hpp"

namespace pixelstep::test {
namespace {

const std::string awkward = "<b>&\"%s_$";

std::string sample(const std::string& name) {
    return readFile(sourcePath("tests/formats/" + name));
}

TEST(Demos, AVersionOneDemoOpensWholeAndBecomesACommand) {
    const Demo demo = demoFromJson(sample("demo-1.json"));
    EXPECT_EQ(demo.comparison().sides()[1].now()["x"], 3);
    EXPECT_EQ(demo.inputs[1].choice("form"), "e");
    EXPECT_EQ(demoToJson(demo), sample("demo-1.json"));
    EXPECT_EQ(commandFor(demo),
              "pixelstep open line.bresenham:form=p,line.bresenham:form=e to=8,4 --step 16 --view=-2,-1,10,6");
    EXPECT_EQ(commandFor({{inputOf("fill.aet example=triangle")}, -1}),
              "pixelstep open fill.aet \"polygon=2,2 5,1 11,3\" --step -1");
}

TEST(Settings, VersionOneOpensWholeAndDamageCostsOnlyWhatIsDamaged) {
    const ScratchFolder folder;
    const std::string good = sample("settings-1.json");
    const Settings settings = readSettings(sourcePath("tests/formats/settings-1.json"), {});
    writeSettings(folder / "new/settings.json", settings);
    std::string migrated = good;
    const std::string hidden = R"(  "hiddenWhenPresenting": ["code"],)";
    migrated.replace(migrated.find(hidden), hidden.size(), R"(  "presented": ["plot","steps","tables","variables"],
  "presentedInCompare": ["tables","variables"],
  "splits": {},)");
    migrated.replace(migrated.find("1,"), 1, "2");
    EXPECT_EQ(readFile(folder / "new/settings.json"), migrated);

    writeFile(folder / "a.json",
              std::string(good).replace(good.find("1.25"), 4, "\"x\"").replace(good.find("circle.mid") - 1, 3, "no"));
    const Settings partly = readSettings(folder / "a.json", {});
    EXPECT_EQ(partly.preferences.zoom, 1);
    EXPECT_EQ(partly.preferences.theme, Theme::Dark);
    EXPECT_FALSE(partly.lastDemo);
    for (const std::string& damaged : {good.substr(0, 90), std::string(40, '\0'), std::string("[]")}) {
        writeFile(folder / "a.json", damaged);
        EXPECT_EQ(readSettings(folder / "a.json", {}).preferences.theme, Theme::Light);
    }
}

TEST(Settings, VersionTwoOpensWholeAndABadSplitCostsOnlyItself) {
    const ScratchFolder folder;
    const std::string good = sample("settings-2.json");
    writeSettings(folder / "a.json", readSettings(sourcePath("tests/formats/settings-2.json"), {}));
    EXPECT_EQ(readFile(folder / "a.json"), good);
    writeFile(folder / "a.json", std::string(good).replace(good.find("0.25"), 4, "-7"));
    EXPECT_EQ(readSettings(folder / "a.json", {}).preferences.splits,
              (std::map<std::string, double>{{"step/right", 0.4}}));
}

TEST(Lessons, AllNineAreInBothLanguages) {
    ASSERT_EQ(builtInLessons().size(), 11);
    EXPECT_EQ(builtInLessons().back().name, "11-rays");
    for (const BuiltInLesson& lesson : builtInLessons()) {
        for (const Lesson::Page& page : lesson.load().pages) {
            EXPECT_NE(page.text.in(Language::English), page.text.in(Language::Chinese)) << lesson.name;
            EXPECT_EQ(page.question.empty(), page.answer.empty()) << lesson.name;
            EXPECT_NE(page.point.in(Language::English), page.point.in(Language::Chinese)) << lesson.name;
            EXPECT_GE(page.cues.size(), 2) << lesson.name;
            ASSERT_EQ(page.reveal.has_value(), !page.answer.empty()) << lesson.name;
            if (!page.reveal) continue;
            EXPECT_NE(demoToJson(*page.reveal), demoToJson(page.cues.back())) << lesson.name;
        }
    }
}

/// Each is a part of the good text, what replaces it, and the place and the key of the error.
using Mistakes = std::vector<std::array<std::string, 3>>;

void expectReports(const std::string& good, const Mistakes& mistakes) {
    for (const auto& [from, to, expected] : mistakes) {
        std::string found;
        try {
            parseLesson(std::string(good).replace(good.find(from), from.size(), to), "a");
        } catch (const InputError& error) {
            found = error.place() + " " + error.key();
        }
        EXPECT_EQ(found, expected);
    }
}

TEST(Lessons, AMistakeIsReportedWithItsLine) {
    const std::string good = sample("lesson-1.toml");
    EXPECT_EQ(parseLesson(good, "").pages.at(0).cues.at(0).session().now()["x"], 3);
    const Mistakes mistakes{
        {"version = 1", "version = 3", "a:1 newer-version"}, {"text =", "txet =", "a:7 lesson.unknown-key"},
        {"\"Which pixel?\"", "Which", "a:7 lesson.syntax"},  {"line.bresenham", "line.bres", "a:10 unknown-algorithm"},
        {"to=8,4", "to=8", "a:11: to number-count"},         {"plot 3", "plot 30", "a:12 lesson.no-such-step"},
        {"\"plot 3\"", "999", "a:12 no-such-step"},          {"\"line\"", "\"lines\"", "a:13: by unknown-choice"},
        {"show =", "# show =", "a:5 lesson.missing"}};
    expectReports(good, mistakes);
}

TEST(Lessons, AMistakeInTheKeyStepsIsReportedWithItsLine) {
    expectReports(sample("lesson-2.toml"), {{"\"AET\"", "\"ATE\"", "a:12 lesson.unknown-panel"},
                                            {"\"fill 2\"", "\"fill 99\"", "a:14 lesson.no-such-step"},
                                            {"\"fill 2\"", "2.5", "a:14 lesson.not-whole"},
                                            {"example=hole", "example=whole", "a:14: example unknown-choice"},
                                            {"{ input", "{ inptu", "a:14 lesson.unknown-key"},
                                            {"then = [", "then = 3 # [", "a:14 lesson.not-list"},
                                            {"answer =", "# answer =", "a:4 lesson.missing"}});
}

TEST(Lessons, ClicksGoThroughKeyStepsAndTheAnswerToTheNextPage) {
    Lecture lecture(parseLesson(sample("lesson-2.toml"), ""));
    std::vector<std::string> seen;
    do {
        const Demo& cue = lecture.cue();
        seen.push_back(std::to_string(cue.inputs.size()) + " " +
                       std::to_string(cue.inputs.back().rings<double>("polygon").size()) + " " +
                       std::to_string(cue.step) + (lecture.asks() ? "?" : "") + (lecture.answers() ? "!" : ""));
    } while (lecture.click(true));
    EXPECT_EQ(seen, (std::vector<std::string>{"1 1 7", "1 1 14", "1 2 3?", "2 2 -1?!", "1 1 0"}));
    EXPECT_TRUE(lecture.isOnLastPage());
    EXPECT_TRUE(lecture.click(false) && lecture.answers());
    EXPECT_TRUE(lecture.turnPage(true) && lecture.turnPage(false));
    EXPECT_FALSE(lecture.click(false));
}

TEST(Lessons, APageOfVersionOneHasItsAnswerOneClickAway) {
    Lecture lecture(parseLesson(sample("lesson-1.toml"), ""));
    EXPECT_TRUE(lecture.asks() && !lecture.answers());
    const std::string before = demoToJson(lecture.cue());
    EXPECT_TRUE(lecture.click(true) && lecture.answers());
    EXPECT_EQ(demoToJson(lecture.cue()), before);
}

TEST(Lessons, AddingAPageKeepsTheFileAndTheTextAsTyped) {
    const ScratchFolder folder;
    writeFile(folder / "课.toml", sample("lesson-1.toml"));
    appendPage(folder / "课.toml",
               {Wording::of(awkward), Wording::of("一\n\\二"), {}, {}, {demoFromJson(sample("demo-1.json"))}});
    EXPECT_TRUE(readFile(folder / "课.toml").starts_with(sample("lesson-1.toml")));
    const Lesson::Page page = parseLesson(readFile(folder / "课.toml"), "").pages.at(1);
    EXPECT_EQ(page.title.in(Language::Chinese), awkward);
    EXPECT_EQ(page.text.in(Language::English), "一\n\\二");
    EXPECT_EQ(demoToJson(page.cues.at(0)), sample("demo-1.json"));
}

TEST(Predicting, BresenhamAsksForPixelsAndDecisionValuesInTurn) {
    Prediction game{Session(inputOf("line.bresenham example=textbook"))};
    game.answer("6");
    game.next();
    game.answer(Point{21, 10});
    EXPECT_EQ(game.feedback(Language::English), "Not so: it is (21, 11).");
    game.next();
    EXPECT_EQ(game.prompt(Language::English), "Make the next step. What is the decision variable after it?");
    EXPECT_EQ(game.session().now()["p"], 2);
    EXPECT_EQ(errorOf([&] { game.answer("two"); }), "predict.not-a-number");
    game.answer("－２");
    EXPECT_EQ(game.score(), 2);
}

TEST(Predicting, ARunWithNoQuestionsOfItsOwnIsAskedAboutWhatChanges) {
    const std::vector<RunQuestion> questions =
        generalQuestions(*record(inputOf("line.bresenham example=textbook")), 0, 3);
    ASSERT_EQ(questions.size(), 3U);
    EXPECT_EQ(questions[0].answer, Value(Point{20, 10}));
    EXPECT_EQ(questions[1].name, "p");
    EXPECT_EQ(questions[1].answer, 2);
    EXPECT_EQ(questions[2].answer, Value(Point{22, 12}));
}

TEST(Exports, EachFormatHoldsTheRun) {
    const ScratchFolder folder;
    const auto exported = [&](const std::string& name) {
        EXPECT_EQ(pixelstep({"export", "line.bresenham", "to=4,1", "--lang", "zh", "--title", awkward, "--size",
                             "640x360", "-o", folder / name})
                      .err,
                  "");
        return readFile(folder / name);
    };
    EXPECT_TRUE(exported("a.csv").starts_with("\xef\xbb\xbfk,p,判断,方向,像素\r\n0,-2,"));
    EXPECT_NE(exported("a.md").find("| 1 | 0 | p = 0 | NE | (2, 1) |"), std::string::npos);
    EXPECT_TRUE(exported("a.tex").starts_with("\\begin{tabular}"));
    EXPECT_NE(exported("a.svg").find(">&#60;b&#62;&#38;&#34;%s_$</text>"), std::string::npos);

    // The animation's last frame must be the still picture of the last step, but for its palette.
    const std::string gif = exported("a.gif");
    const std::string png = exported("a.png");
    const auto bytesOf = [](const std::string& file) { return reinterpret_cast<const stbi_uc*>(file.data()); };
    Xy<int> size;
    int frames = 0;
    int channels = 0;
    int* delays = nullptr;
    stbi_uc* animation = stbi_load_gif_from_memory(bytesOf(gif), static_cast<int>(gif.size()), &delays, &size.x,
                                                   &size.y, &frames, &channels, 4);
    stbi_uc* still = stbi_load_from_memory(bytesOf(png), static_cast<int>(png.size()), &size.x, &size.y, &channels, 4);
    ASSERT_EQ(frames, 7);
    int worst = 0;
    int penPixels = 0;
    for (int i = 0; i < 4 * 640 * 360; ++i) {
        worst = std::max(worst, std::abs(still[i] - animation[6 * 4 * 640 * 360 + i]));
        penPixels += i % 4 == 0 && Color::rgba(still[i], still[i + 1], still[i + 2]) == defaultPen ? 1 : 0;
    }
    EXPECT_LE(worst, 30);
    EXPECT_GT(penPixels, 3000);
    for (void* block : std::initializer_list<void*>{animation, still, delays}) stbi_image_free(block);
}

TEST(Exports, EveryAlgorithmMakesASlide) {
    const ScratchFolder folder;
    for (const Algorithm* algorithm : allAlgorithms()) {
        EXPECT_EQ(pixelstep({"export", algorithm->id, "--step", "1", "-o", folder / "a.svg"}).err, "") << algorithm->id;
    }
    EXPECT_EQ(missingTexts(), std::set<std::string>());
}

TEST(Worksheets, AnotherSeedGivesOtherNumbersOfTheSameDifficulty) {
    for (const char* command :
         {"line.bresenham example=textbook", "circle.midpoint", "fill.aet", "clip.cohen-sutherland"}) {
        const Input model = inputOf(command);
        const auto steps = static_cast<double>(record(model)->steps.size());
        std::set<std::string> different;
        for (const int seed : {1, 2}) {
            for (const Input& exercise : exercisesLike(model, 3, seed)) {
                different.insert(join(exercise.assignments(), " "));
                EXPECT_NEAR(static_cast<double>(record(exercise)->steps.size()) / steps, 1, 0.151) << command;
            }
        }
        EXPECT_EQ(different.size(), 6) << command;
        EXPECT_TRUE(exercisesLike(model, 3, 1) == exercisesLike(model, 3, 1));
    }
}

TEST(Worksheets, NoTwoCirclesHaveOneRadius) {
    std::set<std::string> radii;
    for (const Input& exercise : exercisesLike(inputOf("circle.midpoint radius=10"), 4, 7317))
        radii.insert(exercise.text("radius"));
    EXPECT_EQ(radii.size(), 4U);
}

TEST(Worksheets, TheAnswersAreOnlyInTheKey) {
    const ScratchFolder folder;
    ASSERT_EQ(pixelstep({"quiz", "line.bresenham", "--count", "2", "--title", awkward, "-o", folder / "a.html"}).err,
              "");
    const std::string html = readFile(folder / "a.html");
    const std::size_t key = html.find("<section class=\"key\">");
    for (const char* answer : {"<td>NE</td>", "#6AA5EE"}) {
        EXPECT_GT(html.find(answer), key);
        EXPECT_NE(html.find(answer), std::string::npos);
    }
    EXPECT_EQ(html.find("<b>&\""), std::string::npos);
}

}  // namespace
}  // namespace pixelstep::test
