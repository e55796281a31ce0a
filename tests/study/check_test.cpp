#include <nlohmann/json.hpp>

#include "core/base/strings.hpp"
#include "core/describing/registry.hpp"
#include "study/check/student_run.hpp"
#include "study/compare/ideal_error.hpp"
#include "support/command.hpp"
#include "support/paths.hpp"
#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

using nlohmann::json;

json checked(const std::string& options, const std::vector<std::string>& program) {
    std::vector<std::string> arguments{"check", "--format", "json"};
    for (const std::string_view word : split(options)) arguments.emplace_back(word);
    arguments.emplace_back("--");
    arguments.insert(arguments.end(), program.begin(), program.end());
    const CommandResult result = pixelstep(arguments);
    json report = json::parse(result.out);
    EXPECT_EQ(result.status, report["passed"] ? 0 : 1);
    return report;
}

std::vector<std::string> student(const std::string& job, const std::string& variation = "") {
    return {buildPath("tests/students"), job, variation};
}

TEST(Check, RightProgramsInDifferentStylesPass) {
    const std::vector<std::array<std::string, 3>> programs{{"line.bresenham", "dda", ""},
                                                           {"line.dda", "bresenham", ""},
                                                           {"line.midpoint", "bresenham", "sorted"},
                                                           {"circle.bresenham", "circle", ""},
                                                           {"ellipse.midpoint", "ellipse", ""},
                                                           {"ellipse.midpoint", "ellipse", "short"},
                                                           {"fill.aet", "fill", ""},
                                                           {"fill.aet", "fill", "rounded"},
                                                           {"fill.aet", "fill", "centers"},
                                                           {"clip.cohen-sutherland", "clip", ""},
                                                           {"clip.cohen-sutherland", "clip", "whole"},
                                                           {"seed.stack", "seed", ""},
                                                           {"polyclip.sutherland-hodgman", "polyclip", ""},
                                                           {"curve.de-casteljau", "bezier", ""},
                                                           {"curve.bspline knots=uniform", "bspline", ""},
                                                           {"transform.affine first=rotate", "rotate", ""}};
    for (const auto& [id, job, variation] : programs) {
        const json report = checked(id, student(job, variation));
        EXPECT_TRUE(report["passed"]) << job << ' ' << variation << report;
        EXPECT_GT(report["cases"], 10);
    }
}

TEST(Check, GroupsSayHowMuchOfAProgramIsRight) {
    const auto failing = [](const json& report) {
        std::string names = report["verdict"].get<std::string>() + ":";
        for (const json& group : report["groups"])
            names += group["failed"] == 0 ? "" : " " + group["name"].get<std::string>();
        return names;
    };
    EXPECT_EQ(failing(checked("line.dda", student("dda", "last"))), "partly: ends degenerate");
    EXPECT_EQ(failing(checked("line.dda", student("dda", "no-swap"))), "partly: steep directions");
    EXPECT_EQ(failing(checked("line.dda", student("dda", "int-half"))), "partly: negative");
    EXPECT_EQ(failing(checked("line.dda --require gentle,ends,steep", student("dda", "int-half"))), "right: negative");
    EXPECT_EQ(failing(checked("ellipse.midpoint", student("ellipse", "short"))), "right: thin");
    EXPECT_EQ(failing(checked("ellipse.midpoint --require all", student("ellipse", "short"))), "partly: thin");
    EXPECT_EQ(checked("line.bresenham", student("bresenham", "initial"))["verdict"], "wrong");

    const CommandResult misspelt = pixelstep({"check", "line.dda", "--require", "step", "--", "true"});
    EXPECT_EQ(misspelt.status, 2);
    EXPECT_NE(misspelt.err.find("Did you mean steep?"), std::string::npos);
}

TEST(Check, ShrinkingKeepsTheFaultInSight) {
    const json failure = checked("ellipse.midpoint", student("ellipse", "second-region"))["failure"];
    EXPECT_EQ(failure["group"], "quadrant");
    EXPECT_GE(failure["extra"].size(), 2);
    EXPECT_LE(std::stoi(failure["input"]["radii"].get<std::string>()), 10);
}

TEST(Check, StrictRequiresTheAlgorithmsOwnRules) {
    EXPECT_TRUE(checked("line.bresenham --strict", student("bresenham"))["passed"]);
    EXPECT_FALSE(checked("line.bresenham form=e --strict", student("bresenham"))["passed"]);
    EXPECT_TRUE(checked("fill.aet --strict", student("fill"))["passed"]);
    EXPECT_FALSE(checked("fill.aet --strict", student("fill", "rounded"))["passed"]);
}

struct WrongProgram {
    std::string id;
    std::string job;
    std::string variation;
    std::string mistake;
    std::string said;
    int largestNumber;
};

TEST(Check, WrongProgramsFailOnASmallCaseWithADiagnosis) {
    const std::vector<WrongProgram> programs{
        {"line.dda", "dda", "no-swap", "no-swap", "only when |Δy| > |Δx|", 5},
        {"line.dda", "dda", "truncate", "truncate", "floor(y + 0.5)", 3},
        {"line.dda", "dda", "last", "last-pixel", "", 4},
        {"line.dda", "dda", "int-half", "", "a coordinate is negative", 3},
        {"line.dda", "dda", "divide", "", "both ends are the same", 0},
        {"line.bresenham", "bresenham", "initial", "initial-value", "differs is p", 3},
        {"line.bresenham", "bresenham", "update", "", "differs is p", 4},
        {"line.bresenham", "bresenham", "no-swap-back", "", "only when |Δy| > |Δx|", 3},
        {"line.bresenham", "bresenham", "always-up", "", "Δx < 0 or Δy < 0", 3},
        {"circle.midpoint", "circle", "center", "", "x and y differ", 7},
        {"circle.midpoint", "circle", "initial", "", "wrong pixel", 6},
        {"circle.midpoint", "circle", "octant", "", "pixel missing", 4},
        {"seed.stack", "seed", "three", "", "left unfilled", 6},
        {"polyclip.sutherland-hodgman", "polyclip", "three", "", "outside the window", 60},
        {"curve.de-casteljau", "bezier", "level", "", "strays", 100},
        {"transform.affine", "rotate", "stale", "", "A vertex lands at", 100},
        {"fill.aet", "fill", "twice", "vertex-twice", "", 5},
        {"fill.aet", "fill", "convex", "", "spills out", 8},
        {"clip.liang-barsky", "clip", "u2", "u2-zero", "", 12},
        {"clip.liang-barsky", "clip", "parallel", "", "Δx = 0", 14}};
    for (const WrongProgram& program : programs) {
        const json report = checked(program.id, student(program.job, program.variation));
        SCOPED_TRACE(program.variation + report.dump());
        const json& failure = report["failure"];
        if (failure.is_null()) {
            ADD_FAILURE() << "passed";
            continue;
        }
        EXPECT_EQ(failure["mistake"], program.mistake);
        EXPECT_NE(failure["diagnosis"].get<std::string>().find(program.said), std::string::npos);
        std::istringstream numbers(failure["stdin"].get<std::string>());
        for (int number = 0; numbers >> number;) EXPECT_LE(std::abs(number), program.largestNumber);

        std::vector<std::string> again{"run", program.id};
        for (const auto& [name, value] : failure["input"].items())
            again.push_back(name + "=" + value.get<std::string>());
        EXPECT_EQ(pixelstep(again).status, 0);
    }
}

TEST(Check, ProgramsThatMisbehaveAreStoppedAndReported) {
    const std::vector<std::array<std::string, 3>> programs{
        {"kill -SEGV $$", "crashed", "Segmentation"},
        {"echo Oops >&2; exit 3", "crashed", "status 3, saying: Oops"},
        {"sleep 60 & sleep 60", "hung", "did not finish"},
        {"yes 1 1", "flooded", "1 MB"},
        {"echo 1 2 3", "unreadable", "Line 1"},
        {"echo 0.5 1", "unreadable", "not whole"},
        {"printf '\\377\\377\\377'", "unreadable", "not text"},
        {"echo hello", "wrong", "only words such as “hello”"}};
    for (const auto& [script, kind, said] : programs) {
        const json failure = checked("circle.midpoint --cases 0 --timeout 1", {"sh", "-c", script})["failure"];
        EXPECT_EQ(failure["kind"], kind) << script;
        EXPECT_NE(failure["diagnosis"].get<std::string>().find(said), std::string::npos) << failure;
    }
    EXPECT_EQ(pixelstep({"check", "line.dda", "--", "./no-such-program"}).status, 2);
    EXPECT_EQ(pixelstep({"check", "line.dda"}).status, 2);
}

TEST(Check, TheStartersFailWhereTheySayTheyDo) {
    EXPECT_EQ(checked("line.dda --cases 0",
                      {"/usr/bin/python3", "-S", sourcePath("examples/check/line.py")})["failure"]["mistake"],
              "no-swap");
    const CommandResult result = pixelstep({"check", "line.bresenham", "--", buildPath("tests/starter")});
    EXPECT_EQ(result.status, 1);
    EXPECT_NE(result.out.find("o missing"), std::string::npos);
}

TEST(Check, PixelsAreReadAsPeoplePrintThem) {
    for (const char* text : {"1 2\n3 -4", "请输入起点：（１，２）\n（３，−４）\n",
                             "Drawing from (9, 9) to (8, 8)\n1,2 d = 5\n3, -4\nPixels: 2\n", "x=1 y=2\nx = 3, y = -4\n",
                             "(1,2) (3,-4)", "plot 1.0 2.0\nplot 3 -4\ndone"}) {
        const Answer answer = readPixelAnswer(text);
        ASSERT_EQ(answer.pixels.size(), 2) << text;
        EXPECT_EQ(answer.pixels[0].at, (Point{1, 2})) << text;
        EXPECT_EQ(answer.pixels[1].at, (Point{3, -4})) << text;
    }
}

TEST(Check, AFailureOpensAtItsFirstWrongPixel) {
    // (1,0) is the other side of a tie, and so not yet wrong.
    const Input input = inputOf("line.bresenham to=4,2");
    const Attempt attempt = judgeOutput(*exerciseFor(input), input, "0 0\n1 0\n2 0 p=7\n3 2\n4 2\n", false);
    const Comparison comparison = besideTheReference(attempt);
    EXPECT_EQ(comparison.focus(), (Point{2, 0}));
    EXPECT_EQ(comparison.sides()[0].now()["x"], 2);
    EXPECT_EQ(comparison.sides()[1].now()["p"], 7.0);
}

TEST(Check, AnAnswerCanBeMeasuredBesideEveryReference) {
    for (const Algorithm* algorithm : allAlgorithms()) {
        const Exercise* exercise = exerciseFor(Input(*algorithm));
        if (exercise == nullptr || exercise->answer != Answer::Form::Pixels) continue;
        const Comparison both = besideTheReference(judgeOutput(*exercise, Input(*algorithm), "40 40\n", false));
        const Trace& student = both.sides()[1].trace();
        const auto error = errorAgainstIdeal(student, student.pixels.finalRuns());
        if (algorithm->job == "fill") {
            EXPECT_GT(error.value().largest, 20) << algorithm->id;
        }
        EXPECT_EQ(student.pixels.finalPixels(), (std::vector<Point>{{40, 40}})) << algorithm->id;
    }
}

}  // namespace
}  // namespace pixelstep::test
