// The recording of a student's program, with a script in place of an interpreter.

#include "study/code/source_trace.hpp"

#include "code/watcher.hpp"
#include "core/describing/runs_source.hpp"
#include "io/files.hpp"
#include "study/breakpoints.hpp"
#include "study/code/code_input.hpp"
#include "study/code/code_words.hpp"
#include "study/code/performance.hpp"
#include "study/readout.hpp"
#include "support/paths.hpp"
#include "support/runs.hpp"
#include "text/value_format.hpp"

namespace pixelstep::test {
namespace {

using code::Step;
using code::Watcher;
using Kind = Step::Kind;
constexpr auto local = Watcher::Scope::Local;
constexpr auto global = Watcher::Scope::Global;
using Script = std::function<void(code::Stage&, Watcher&)>;

class ScriptedProgram final : public code::Program {
public:
    explicit ScriptedProgram(Script script) : script_(std::move(script)) {}

    code::Outline outline() const override { return {}; }
    code::Ending run(const code::Request& /*request*/, code::Stage& stage, Watcher* watcher) const override try {
        Nobody nobody;
        script_(stage, watcher != nullptr ? *watcher : nobody);
        return {};
    } catch (const code::Problem& problem) {
        return {0, 0, problem};
    }

private:
    struct Nobody final : Watcher {
        void enter(std::string_view /*function*/, int /*callLine*/) override {}
        void leave() override {}
        void show(Scope /*scope*/, std::string_view /*name*/, const code::Shown& /*value*/) override {}
        void show(Scope /*scope*/, std::string_view /*name*/, const code::Table& /*table*/) override {}
        void forget(Scope /*scope*/, std::string_view /*name*/) override {}
        void step(const Step& /*step*/) override {}
    };

    Script script_;
};

Session sessionOf(const Script& script, const std::string& typed = "") {
    const OwnCode own{"lab.cpp", std::string(400, '\n'), typed};
    return Session(inputForCode(std::make_shared<LoadedCode>(own, std::make_shared<ScriptedProgram>(script))));
}

const SourceTrace& traceOf(const Session& session) {
    return *SourceTrace::of(session.trace());
}

std::string sentenceAt(Session& session, std::int64_t step, Language language = Language::English) {
    session.seekNumbered(step);
    return Readout(session, language).sentence;
}

std::string variablesAt(Session& session, std::size_t step) {
    session.seek(step);
    const VisibleVariables visible = variablesAt(session.now(), Texts(Language::English, session.input()), step);
    std::string text;
    for (const VariableView& one : visible.locals)
        text += one.name + "=" + (one.oldValue.empty() ? "" : one.oldValue + ">") + one.value + " ";
    text += "|";
    for (const VariableView& one : visible.globals) text += " " + one.name + "=" + one.value;
    return text;
}

TEST(SourceTraces, ASentenceHasTheValuesTheLostFractionAndThePixel) {
    Session session = sessionOf([](code::Stage& stage, Watcher& watcher) {
        watcher.step({Kind::Statement, 1, "m = 7 / 2", "3", {{Step::Loss::Kind::Division, "7 / 2", 3.5, 3}}});
        watcher.step({Kind::Condition, 2, "{0} < $x", "false"});
        stage.screen.plot({2, 5}, white);
        watcher.step({Kind::Statement, 3, "putpixel(3, 5)", "", {{Step::Loss::Kind::Conversion, "", 2.99999, 2}}});
    });
    EXPECT_EQ(sentenceAt(session, 1),
              "m = 7 / 2 = 3. 7 / 2 is really 3.5, but dividing whole numbers drops the fraction and leaves 3.");
    EXPECT_EQ(sentenceAt(session, 2, Language::Chinese), "{0} < $x 不成立。");
    EXPECT_EQ(sentenceAt(session, 3),
              "putpixel(3, 5). Turning 2.99999 into a whole number drops the fraction and leaves 2. It draws the "
              "pixel (2, 5).");
    EXPECT_EQ(missingTexts(), std::set<std::string>());
}

TEST(SourceTraces, AnyOfHundredsOfLinesIsFoundByItsPixelAndItsBreakpoint) {
    Session session = sessionOf([](code::Stage& stage, Watcher& watcher) {
        for (int line = 1; line <= 300; ++line) {
            if (line % 2 == 0) stage.screen.plot({line, 0}, white);
            watcher.show(global, "x", std::int64_t{line});
            watcher.step({Kind::Statement, line, "work"});
        }
    });
    const Trace& trace = session.trace();
    EXPECT_EQ(lineAt(trace, *trace.stepThatWrites({250, 0}, 0)), "250");
    EXPECT_EQ((Breakpoints{{"299"}, {}, "x = 7"}.hitsIn(trace)), (std::vector<std::size_t>{7, 299}));
    EXPECT_EQ(trace.nextStop(2, StepSize::Pixel), 4);
    session.seek(200);
    EXPECT_EQ(Readout(session, Language::English).currentLine, 199);
    EXPECT_EQ(traceOf(session).historyOf("x").size(), 300);
}

TEST(SourceTraces, ACallHidesItsCallersLocalsAndAGlobalOfTheSameName) {
    Session session = sessionOf([](code::Stage& /*stage*/, Watcher& watcher) {
        watcher.show(global, "n", std::int64_t{9});
        watcher.enter("main", 0);
        watcher.show(local, "x", code::Shown());
        watcher.step({Kind::Call, 10, "main()"});
        watcher.show(local, "x", 1.5);
        watcher.step({Kind::Statement, 11, "x = 1.5"});
        watcher.enter("f", 12);
        watcher.show(local, "n", std::string("{3, 4}"));
        watcher.step({Kind::Call, 1, "f({3, 4})"});
        watcher.step({Kind::Return, 2, "return 7"});
        watcher.leave();
        watcher.show(local, "x", 7.0);
        watcher.step({Kind::Statement, 12, "x = 7"});
        watcher.forget(local, "x");
        watcher.step({Kind::Statement, 13, "getch()"});
    });
    EXPECT_EQ(variablesAt(session, 1), "x=? | n=9");
    EXPECT_EQ(variablesAt(session, 3), "n={3, 4} |");
    EXPECT_EQ(variablesAt(session, 5), "x=7 | n=9");
    EXPECT_EQ(variablesAt(session, 6), "| n=9");
    EXPECT_EQ(sentenceAt(session, 3), "Line 12 calls f({3, 4}).");
    EXPECT_EQ(traceOf(session).stepOver(2), 5);
    EXPECT_EQ(traceOf(session).stepOver(3), 4);
    EXPECT_EQ(traceOf(session).stepOut(3), 5);
}

TEST(SourceTraces, ATableHasItsOwnColumnsWhileItIsInScope) {
    Session session = sessionOf([](code::Stage& /*stage*/, Watcher& watcher) {
        watcher.show(local, "aet", code::Table{});
        watcher.step({Kind::Statement, 1, "aet = NULL"});
        watcher.show(local, "aet", code::Table{{"x", "ymax"}, {{2.5, std::int64_t{7}}, {3.0, {}}}, 998, 1000});
        watcher.step({Kind::Statement, 2, "insert"});
        watcher.enter("f", 3);
        watcher.step({Kind::Call, 9, "f()"});
        watcher.leave();
        watcher.step({Kind::Statement, 3, "f()"});
    });
    for (const std::size_t step : {2, 4}) {
        session.seek(step);
        ASSERT_EQ(tablesAt(session.now()).size(), 1);
        EXPECT_EQ(tablesAt(session.now())[0].columns, (std::vector<std::string>{"#", "x", "ymax"}));
        EXPECT_EQ(session.now().row("aet", 0), (Row{998, 2.5, 7}));
        EXPECT_EQ(lengthOfTable(session.now(), "aet"), 1000);
    }
    session.seek(3);
    EXPECT_TRUE(tablesAt(session.now()).empty());
}

TEST(SourceTraces, TheStackIsKeptTwoHundredThousandDeep) {
    constexpr std::int64_t depth = 200'000;
    Session session = sessionOf([](code::Stage& /*stage*/, Watcher& watcher) {
        for (std::int64_t i = 0; i < depth; ++i) {
            watcher.enter("fill", 2);
            watcher.show(local, "x", i);
            watcher.step({Kind::Call, 1, "fill(" + std::to_string(i) + ")"});
        }
        for (std::int64_t i = 0; i < depth; ++i) {
            watcher.step({Kind::Return, 3, "return"});
            watcher.leave();
        }
    });
    const SourceTrace& trace = traceOf(session);
    ASSERT_EQ(trace.stackAt(depth).size(), depth);
    EXPECT_EQ(textIn(trace.calls[trace.stackAt(depth)[1]].heading), "fill(199998)");
    EXPECT_EQ(variablesAt(session, 2 * depth - 5), "x=5 |");
}

TEST(SourceTraces, AFaultKeepsTheStepsAndPixelsAndEndsOnItsLine) {
    Session session = sessionOf([](code::Stage& stage, Watcher& watcher) {
        watcher.show(local, "i", std::int64_t{4});
        watcher.step({Kind::Statement, 1, "i = 4"});
        stage.screen.plot({1, 1}, white);
        code::fail("syntax", {"x"}, 7);
    });
    EXPECT_EQ(sentenceAt(session, -1), "Line 7: Syntax error near “x”.");
    EXPECT_EQ(lineAt(session.trace(), session.step()), "7");
    EXPECT_EQ(session.now()["i"], 4);
    EXPECT_EQ(session.trace().pixels.finalPixels(), std::vector{(Point{1, 1})});
}

TEST(SourceTraces, ALongRunIsRecordedInPartAndDrawnWholeUnlessItNeverEnds) {
    for (const bool isEndless : {false, true}) {
        Session session = sessionOf([=](code::Stage& stage, Watcher& watcher) {
            for (int i = 0; i < 600'000; ++i) {
                stage.screen.plot({i, 0}, white);
                watcher.step({Kind::Statement, 2, "x++"});
            }
            if (isEndless) code::fail("endless-loop", {"600000"}, 2);
        });
        const std::size_t recorded = isEndless ? limits::runawaySteps : limits::sourceSteps;
        EXPECT_EQ(session.trace().steps.size(), recorded + 3);
        EXPECT_EQ(session.trace().pixels.runCount(), isEndless ? recorded + limits::runawayRuns : 600'000);
        EXPECT_TRUE(sentenceAt(session, -2).starts_with("Only the first " + std::to_string(recorded) + " steps"));
        EXPECT_EQ(sentenceAt(session, -1).find("Does this loop ever end?") != std::string::npos, isEndless);
        EXPECT_EQ(Readout(session, Language::English).extent().xmax, isEndless ? 639.5 : 599'999.5);
    }
}

TEST(SourceTraces, OutputAndDrawnTextComeAndGoAtTheirSteps) {
    Session session = sessionOf(
        [](code::Stage& stage, Watcher& watcher) {
            stage.console.print("r? ");
            stage.screen.plot({0, 0}, white);
            stage.screen.label({5, 5}, "before", white);
            watcher.step({Kind::Statement, 1, "printf"});
            stage.console.take();
            stage.screen.clear(defaultPen);
            watcher.step({Kind::Statement, 2, "scanf"});
            stage.console.takeLine();
            stage.console.take();
        },
        "12");
    const SourceTrace& trace = traceOf(session);
    EXPECT_EQ(trace.transcript.substr(0, trace.places[1].transcriptEnd), "r? ");
    EXPECT_EQ(trace.transcript.substr(0, trace.places[2].transcriptEnd), "r? 12\n");
    EXPECT_TRUE(trace.waitsForInput());
    for (const std::size_t step : {0, 1, 2}) {
        session.seek(step);
        EXPECT_EQ(Readout(session, Language::English).scene.all().back().caption.pattern, step == 1 ? "before" : "");
    }
    EXPECT_TRUE(trace.backdrop.yIsDown);
    EXPECT_EQ(trace.backdrop.color, defaultPen);
}

TEST(OwnCode, OnlySourceFilesInTheSameFolderAreNeighbours) {
    const ScratchFolder folder;
    std::filesystem::create_directories(folder / "lab/inner");
    for (const char* name : {"lab/Point.H", "lab/marks.txt", "lab/inner/a.h", "outside.h"})
        writeFile(folder / name, "x");
    std::filesystem::create_symlink(folder / "outside.h", folder / "lab/link.h");
    EXPECT_EQ(readNeighbour(folder / "lab", "point.h"), "x");
    for (const std::string& name :
         {std::string("marks.txt"), {"inner/a.h"}, {"../outside.h"}, {"link.h"}, folder / "outside.h"})
        EXPECT_EQ(readNeighbour(folder / "lab", name), std::nullopt) << name;
}

TEST(OwnCode, AProgramIsToldFromWhatAProgramPrints) {
    for (const char* program : {"#include<graphics.h>", "\n void dda(int x1, int y1)\n{", "from turtle import *",
                                "def line(p_list):\n  return []", "for x in range(3):\n  print(x, x)"}) {
        EXPECT_TRUE(looksLikeProgram(program)) << program;
    }
    for (const char* other : {"(1, 2);\n(2, 3);", "for example, from 1 2", "resetCanvas 100 100", "x=1 y=2 p=-3", ""})
        EXPECT_FALSE(looksLikeProgram(other)) << other;
}

TEST(OwnCode, EventsAreReadAsTheyAreWritten) {
    const std::string text = "click:10,-20 right:3,4 key:97 menu:0";
    EXPECT_EQ(textOf(parseEvents(text)), text);
    for (const char* bad : {"click:1", "tap:1,2", "key", "key:1e30"})
        EXPECT_EQ(errorOf([&] { parseEvents(bad); }), "code.bad-event") << bad;
}

}  // namespace
}  // namespace pixelstep::test
