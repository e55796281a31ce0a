// "Go to where it fails", when no line has been named.

#include "study/mark/wrong_step.hpp"

#include <gtest/gtest.h>

#include "core/describing/registry.hpp"
#include "study/mark/marker.hpp"
#include "support/programs.hpp"

namespace pixelstep::test {
namespace {

struct Stop {
    int line = 0;
    std::string outcome{};
};

Stop stopFor(const std::string& name, const std::string& id, const std::string& from, const std::string& to) {
    MarkOptions options;
    options.reference = Input(findAlgorithm(id));
    options.hints = 1;
    const Marking marking = Marker({name, replaced(lab(name).text, from, to)}, options).finish().front();
    EXPECT_EQ(marking.faultyLine(), 0);
    if (!marking.report.failure) return {};
    const auto trace = record(failingInputOf(marking));
    const SourceTrace& run = *SourceTrace::of(*trace);
    const std::size_t step = firstWrongStep(marking, run);
    const Row arguments = run.argumentsAt(step);
    return {run.places[step].line, arguments.size() > 2 ? textIn(arguments[2]) : ""};
}

TEST(WrongStep, AMissingEndIsTheTestThatLeftTheLoop) {
    const Stop stop = stopFor("borland_line.cc", "line.bresenham", "i <= dx", "i < dx");
    EXPECT_EQ(stop.line, 29);
    EXPECT_EQ(stop.outcome, "false");
    EXPECT_EQ(stopFor("cg_algorithms.py", "line.bresenham", "range(steps + 1):\n            result.append((x0",
                      "range(steps):\n            result.append((x0")
                  .line,
              18);
}

TEST(WrongStep, AMissingStartIsTheFirstPixelDrawn) {
    EXPECT_EQ(stopFor("cg_algorithms.py", "line.dda", "range(steps + 1):\n            t",
                      "range(1, steps + 1):\n            t")
                  .line,
              13);
}

TEST(WrongStep, AWrongCutIsWhereItsCoordinateIsWorkedOut) {
    EXPECT_EQ(
        stopFor("easyx_clip.cc", "clip.cohen-sutherland", "(x2 - x1) * (YT - y1) / (y2 - y1)", "(YT - y1) / 3").line,
        42);
}

TEST(WrongStep, ALineThatIsWronglyDroppedIsTheTestThatDroppedIt) {
    const Stop stop = stopFor("easyx_clip.cc", "clip.cohen-sutherland", "(code1 & code2)", "(code1 | code2)");
    EXPECT_EQ(stop.line, 27);
    EXPECT_EQ(stop.outcome, "true");
}

TEST(WrongStep, AWrongVertexIsWhereItIsWorkedOut) {
    EXPECT_EQ(stopFor("cg_algorithms.py", "transform.affine", "(px - x) * s + (py - y) * c", "(py - y) * c").line, 94);
}

}  // namespace
}  // namespace pixelstep::test
