// `check FILE`: verdicts on source files, and the line at fault.

#include "study/mark/marker.hpp"

#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "core/base/strings.hpp"
#include "io/files.hpp"
#include "support/command.hpp"
#include "support/paths.hpp"
#include "support/programs.hpp"
#include "text/embedded.hpp"

namespace pixelstep::test {
namespace {

using nlohmann::json;

json marked(const OwnCode& own, const std::string& options = "") {
    const ScratchFolder folder;
    writeFile(folder / own.name, own.text);
    std::vector<std::string> arguments{"check", "--format", "json"};
    for (const std::string_view word : split(options)) arguments.emplace_back(word);
    arguments.push_back(folder / own.name);
    return json::parse(pixelstep(arguments).out);
}

OwnCode changed(const std::string& name, const std::string& from, const std::string& to) {
    return {name, replaced(lab(name).text, from, to)};
}

/// Such as "line.dda right, rotate wrong".
std::string verdictsOn(const OwnCode& own) {
    std::vector<std::string> verdicts;
    for (const json& one : marked(own, "--hints 1")) {
        const std::string name =
            one["algorithm"].is_null() ? "nothing" : one[one["algorithm"] == "transform.affine" ? "job" : "algorithm"];
        verdicts.push_back(name + " " + one["verdict"].get<std::string>());
    }
    return join(verdicts, ", ");
}

bool says(const json& text, const std::string& part) {
    return text.get<std::string>().find(part) != std::string::npos;
}

TEST(Marker, RightLabsAreRightInEveryStyle) {
    EXPECT_EQ(verdictsOn(lab("borland_line.cc")), "line.bresenham right");
    EXPECT_EQ(verdictsOn(lab("glut_dda.cc")), "line.dda right");
    EXPECT_EQ(verdictsOn(lab("mfc_ellipse.cc")), "ellipse.midpoint right");
    EXPECT_EQ(verdictsOn(lab("easyx_clip.cc")), "clip.cohen-sutherland right");
    EXPECT_EQ(verdictsOn(lab("borland_flood.c")), "seed.stack right");
    EXPECT_EQ(verdictsOn(lab("pygame_circle.py")), "circle.bresenham right");
}

TEST(Marker, OurOwnModelProgramsAreRight) {
    for (const std::string id :
         {"line.dda", "line.midpoint", "circle.midpoint", "ellipse.midpoint", "fill.aet", "seed.stack", "seed.scanline",
          "clip.liang-barsky", "polyclip.sutherland-hodgman", "curve.de-casteljau"}) {
        for (const char* ending : {".cpp", ".py"}) {
            const json report =
                marked({id + ending, std::string(embeddedFile(embeddedAssets(), "code/models/" + id + ending))},
                       id + " --hints 1");
            EXPECT_EQ(report["verdict"], "right") << id << ending << report["failure"];
        }
    }
}

TEST(Marker, ANanjingFileIsMarkedFunctionByFunction) {
    const std::string right =
        "line.dda right, line.bresenham right, ellipse.midpoint right, curve.de-casteljau right, curve.bspline right, "
        "translate right, rotate right, scale right, clip.cohen-sutherland right, clip.liang-barsky right";
    EXPECT_EQ(verdictsOn(lab("cg_algorithms.py")), right);
    EXPECT_EQ(verdictsOn(changed("cg_algorithms.py", "error += dx", "error += dy")),
              replaced(right, "bresenham right", "bresenham wrong"));
    EXPECT_EQ(verdictsOn(changed("cg_algorithms.py", "math.sin(math.radians(r))", "math.sin(r)")),
              replaced(right, "rotate right", "rotate wrong"));
    EXPECT_EQ(verdictsOn(changed("cg_algorithms.py", "u = 3", "u = 2")),
              replaced(right, "bspline right", "bspline wrong"));
}

TEST(Marker, WhatNoScreenShowsIsOnlyANote) {
    const OwnCode own = changed("glut_dda.cc", "round(x), round(y)", "int(x + 0.5), int(y + 0.5)");
    const json report = marked(own, "line.dda");
    EXPECT_EQ(report["verdict"], "right");
    EXPECT_EQ(report["groups"][4]["name"], "negative");
    EXPECT_GT(report["groups"][4]["failed"], 0);
    EXPECT_EQ(report["groups"][4]["required"], false);
    EXPECT_EQ(marked(own, "line.dda --require all")["verdict"], "partly");
}

struct Slip {
    const char* lab;
    const char* id;
    const char* from;
    const char* to;
    const char* verdict;
    const char* group;
    int line;
    const char* symptom;
};

TEST(Marker, ASlipIsTracedToItsLineAndTheFixHolds) {
    const std::vector<Slip> slips{
        {"borland_line.cc", "line.bresenham", "p = 2 * dy - dx", "p = 2 * dy + dx", "wrong", "gentle", 28, "true line"},
        {"borland_line.cc", "line.bresenham", "- 2 * dx", "- dx", "wrong", "gentle", 34, "climbs too often"},
        {"borland_line.cc", "line.bresenham", "i <= dx", "i < dx", "partly", "ends", 29, "one pixel short"},
        {"borland_line.cc", "line.bresenham", "abs(y2 - y1)", "y2 - y1", "partly", "directions", 17, "true line"},
        {"glut_dda.cc", "line.dda", "round(x), round(y)", "x, y", "wrong", "gentle", 21, "less than on the true line"},
        {"glut_dda.cc", "line.dda", "float yinc", "int yinc", "wrong", "gentle", 16, "climbs too seldom"},
        {"mfc_ellipse.cc", "ellipse.midpoint", "xc - x, yc - y", "xc - y, yc - y", "partly", "symmetry", 13,
         "Pixels missing"},
        {"easyx_clip.cc", "clip.cohen-sutherland", "(YT - y1)", "(YB - y1)", "partly", "borders", 42, "visible"},
        {"borland_flood.c", "seed.stack", "(x, y - 1", "(x, y - 0", "wrong", "rectangle", 12, "left unfilled"},
        {"pygame_circle.py", "circle.bresenham", "4 * x + 6", "2 * x + 6", "wrong", "octant", 24,
         "outside the true one"},
        {"cg_algorithms.py", "clip.liang-barsky", "u2 = min(", "u2 = max(", "wrong", "one-border", 111,
         "still outside"}};
    for (const Slip& slip : slips) {
        OwnCode own = changed(slip.lab, slip.from, slip.to);
        const json report = marked(own, slip.id);
        SCOPED_TRACE(slip.to + report.dump());
        EXPECT_EQ(report["verdict"], slip.verdict);
        const json& failure = report["failure"];
        ASSERT_TRUE(failure.is_object() && failure["fix"].is_object());
        EXPECT_EQ(failure["group"], slip.group);
        EXPECT_EQ(failure["line"], slip.line);
        EXPECT_TRUE(says(failure["diagnosis"], slip.symptom));
        EXPECT_EQ(failure["hints"].size(), 3);

        own.text = withFix(own.text, {failure["fix"]["line"], failure["fix"]["from"], failure["fix"]["to"]});
        EXPECT_EQ(marked(own, slip.id)["verdict"], "right");
    }
}

TEST(Marker, AValueThatDepartsNamesItsLineWhereNoEditWould) {
    const json failure =
        marked(changed("borland_line.cc", "p + 2 * dy - 2 * dx", "p + dy * dy - 7"), "line.bresenham")["failure"];
    EXPECT_EQ(failure["line"], 34);
    EXPECT_TRUE(failure["fix"].is_null());
    EXPECT_TRUE(says(failure["hints"][1], "It makes p = "));
}

TEST(Marker, AWrongCutIsTracedToTheLineThatWorksItOut) {
    const json failure = marked(changed("easyx_clip.cc", "(x2 - x1) * (YT - y1)", "(x2 - 7) * (YT - y1)"),
                                "clip.cohen-sutherland")["failure"];
    EXPECT_EQ(failure["line"], 42);
    EXPECT_TRUE(says(failure["hints"][1], "It makes x = "));
}

TEST(Marker, NoLineIsClaimedWithoutEvidence) {
    const json failure =
        marked(changed("borland_line.cc", "steep = dy > dx", "steep = 0 * 0"), "line.bresenham")["failure"];
    EXPECT_EQ(failure["group"], "steep");
    EXPECT_TRUE(failure["line"].is_null());
    EXPECT_TRUE(says(failure["hints"][1], "step in y"));
}

TEST(Marker, AFunctionThatIsNotWrittenGetsNoClassicMistake) {
    const json failure = marked({"a.py", "def clip(p_list, x_min, y_min, x_max, y_max, algorithm):\n    pass\n"},
                                "clip.liang-barsky")["failure"];
    EXPECT_EQ(failure["mistake"], "");
    EXPECT_TRUE(says(failure["diagnosis"], "still to be written"));
    EXPECT_EQ(failure["hints"].size(), 1);
}

TEST(Marker, TwoMistakesAreBothNamed) {
    OwnCode own = changed("glut_dda.cc", "round(x), round(y)", "x, y");
    own.text = replaced(own.text, "k <= steps", "k < steps");
    EXPECT_EQ(marked(own, "line.dda")["failure"]["mistakes"], json({"truncate", "last-pixel"}));
}

TEST(Marker, ATeacherCanHoldBackTheChangeAndHintsAreInChineseToo) {
    const OwnCode own = changed("borland_line.cc", "i <= dx", "i < dx");
    const json failure = marked(own, "line.bresenham --hints 2 --lang zh")["failure"];
    EXPECT_TRUE(failure["fix"].is_null());
    ASSERT_EQ(failure["hints"].size(), 2);
    EXPECT_TRUE(says(failure["hints"][1], "第 29 行"));
    EXPECT_TRUE(marked(own, "line.bresenham --hints 1")["failure"]["line"].is_null());
}

TEST(Marker, WhatCannotBeRunSaysWhyAndWhatNeverEndsIsWrong) {
    const json broken = marked(changed("glut_dda.cc", "float x = xa;", "float x = ;"), "line.dda");
    EXPECT_EQ(broken["verdict"], "unrunnable");
    EXPECT_EQ(broken["failure"]["line"], 17);
    EXPECT_EQ(verdictsOn({"a.py", "print('hello')\n"}), "nothing unrunnable");

    const json endless = marked(changed("pygame_circle.py", "x += 1", "x += 0"), "circle.bresenham");
    EXPECT_EQ(endless["verdict"], "wrong");
    const json borrowed = marked(
        {"a.cpp", "#include <graphics.h>\nvoid bresenham(int x1, int y1, int x2, int y2) { line(x1, y1, x2, y2); }\n"},
        "line.bresenham");
    EXPECT_EQ(borrowed["verdict"], "wrong");
    EXPECT_TRUE(says(borrowed["failure"]["diagnosis"], "leaves the work to the library"));
}

}  // namespace
}  // namespace pixelstep::test
