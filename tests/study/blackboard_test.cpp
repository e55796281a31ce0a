#include "study/blackboard.hpp"

#include "core/describing/registry.hpp"
#include "study/catalogue.hpp"
#include "study/sketch.hpp"
#include "support/runs.hpp"
#include "text/texts.hpp"

namespace pixelstep::test {
namespace {

Input sketched(const Input& input, const std::string& what, const std::vector<Vec2>& points) {
    for (const Sketch::Target& target : Sketch::targetsOf(input)) {
        if (target.name() != what) continue;
        Sketch sketch(input, target);
        for (const Vec2 point : points) sketch.add(sketch.snapped(point, false));
        return sketch.finished();
    }
    throw std::runtime_error(input.algorithm().id + " offers no " + what);
}

TEST(Blackboard, EachJobKeepsItsOwnInput) {
    Blackboard board;
    board.noteEdit(inputOf("line.bresenham to=9,1 form=e"));
    board.noteEdit(inputOf("circle.midpoint radius=13"));
    EXPECT_EQ(board.inputFor(findAlgorithm("line.bresenham")), inputOf("line.bresenham to=9,1 form=e"));
    EXPECT_EQ(board.inputFor(findAlgorithm("line.dda")).text("to"), "9,1");
    EXPECT_EQ(board.inputFor(findAlgorithm("circle.bresenham")).text("radius"), "13");
    EXPECT_EQ(board.inputFor(findAlgorithm("fill.aet")), inputOf("fill.aet"));
}

TEST(Blackboard, AnAlgorithmThatRefusesTheInputDoesNotLoseIt) {
    Blackboard board;
    const Input square = inputOf("fill.aet polygon=0,0 4,0 4,4 0,4");
    board.noteEdit(square);
    const Input triangle = board.inputFor(findAlgorithm("fill.triangle"));
    EXPECT_NE(exampleOf(triangle), nullptr);
    board.noteArrival(triangle);
    board.noteEdit(triangle);
    EXPECT_EQ(board.inputFor(square.algorithm()), square);

    board.noteEdit(inputOf("fill.aet example=hole"));
    EXPECT_FALSE(board.ownInputFor(square.algorithm()));
}

TEST(Blackboard, WhatIsOnlyLookedAtLeavesNoTrace) {
    Blackboard board;
    const Algorithm& dda = findAlgorithm("line.dda");
    board.noteArrival(inputOf("line.dda to=5,3"));
    board.noteEdit(inputOf("line.dda to=7,2"));
    for (const char* page : {"line.dda to=11,7", "line.dda to=2,5"}) board.noteArrival(inputOf(page));
    EXPECT_EQ(board.inputFor(dda), inputOf("line.dda to=7,2"));
    board.noteArrival(board.inputFor(dda));
    EXPECT_EQ(board.go(dda, false), inputOf("line.dda to=5,3"));
}

TEST(Blackboard, UndoPassesOverAChangeOfAlgorithmAndAnEditEndsRedo) {
    Blackboard board;
    const Algorithm& dda = findAlgorithm("line.dda");
    board.noteArrival(inputOf("line.midpoint to=5,3"));
    board.noteEdit(inputOf("line.midpoint to=7,2"));
    board.noteArrival(board.inputFor(dda));
    EXPECT_EQ(board.go(dda, false), inputOf("line.dda to=5,3"));
    EXPECT_FALSE(board.go(dda, false));
    board.noteEdit(inputOf("line.dda to=5,3"));
    EXPECT_EQ(board.go(dda, true), inputOf("line.dda to=7,2"));

    board.go(dda, false);
    board.noteEdit(inputOf("line.dda to=1,9"));
    EXPECT_FALSE(board.canGo(dda, true));
    EXPECT_EQ(board.go(dda, false), inputOf("line.dda to=5,3"));
}

TEST(Sketching, EachKindOfShapeBecomesItsParameters) {
    EXPECT_EQ(sketched(inputOf("line.dda"), "line", {{-0.4, 2.2}, {6.6, 1}}), inputOf("line.dda from=0,2 to=7,1"));
    EXPECT_EQ(sketched(inputOf("circle.midpoint"), "radius", {{1, 1}, {4, 5}}),
              inputOf("circle.midpoint center=1,1 radius=5"));
    EXPECT_EQ(sketched(inputOf("ellipse.midpoint"), "radii", {{1, 1}, {-5, 4}}).text("radii"), "6,3");
    EXPECT_EQ(sketched(inputOf("fill.aet polygon=0,0 9,0 0,9"), "hole", {{1, 1}, {3, 1}, {1, 3}}).text("polygon"),
              "0,0 9,0 0,9 / 1,1 3,1 1,3");
    EXPECT_EQ(sketched(inputOf("hex.line"), "line", {{0, 0}, {3, 1.7}}).text("to"), "2,2");
}

TEST(Sketching, AnUnfinishedOrFlatShapeIsRefused) {
    EXPECT_EQ(errorOf([] { sketched(inputOf("fill.aet"), "polygon", {}); }), "sketch.too-few");
    EXPECT_EQ(errorOf([] { sketched(inputOf("fill.aet"), "hole", {{1, 1}, {2, 5}}); }), "sketch.too-few");
    EXPECT_EQ(errorOf([] { sketched(inputOf("clip.liang-barsky"), "window", {{1, 1}, {7, 1.2}}); }), "sketch.flat");
}

TEST(Sketching, WhatBelongedToTheOldShapeGoesWithIt) {
    const Input boxed = sketched(inputOf("polyclip.sutherland-hodgman example=slanted"), "window", {{8, 1}, {2, 6}});
    EXPECT_EQ(boxed.text("window") + "|" + boxed.text("clipper"), "2,1,8,6|");
    const Input curve = sketched(inputOf("curve.nurbs example=circle"), "points", {{0, 0}, {4, 9}, {9, 0}});
    EXPECT_EQ(curve.text("points") + "|" + curve.text("weights") + "|" + curve.text("knot-vector"), "0,0 4,9 9,0||");
}

TEST(Sketching, EveryTargetOfEveryAlgorithmHasANameAndCanBeDrawn) {
    std::size_t count = 0;
    for (const Algorithm* algorithm : allAlgorithms()) {
        const Input input = exampleInput(*algorithm, algorithm->examples.front());
        EXPECT_EQ(Sketch::hasTargets(input), !Sketch::targetsOf(input).empty()) << algorithm->id;
        for (const Sketch::Target& target : Sketch::targetsOf(input)) {
            SCOPED_TRACE(algorithm->id + " " + target.name());
            EXPECT_NE(Texts(Language::Chinese).find("sketch." + target.name()), nullptr);
            std::vector<Vec2> points{{-13, -9}, {13, 10}};
            if (target.shape == Sketch::Shape::Polygon) points = {{1, 1}, {9, 2}, {4, 8}};
            if (target.shape == Sketch::Shape::Hole) points = {{40, 40}, {43, 40}, {40, 43}};
            if (target.shape == Sketch::Shape::Chain) points = {{0, 0}, {3, 9}, {9, 9}, {12, 0}};
            EXPECT_EQ(errorOf([&] { EXPECT_NE(record(sketched(input, target.name(), points))->input, input); }), "");
            ++count;
        }
    }
    EXPECT_GT(count, 70);
}

}  // namespace
}  // namespace pixelstep::test
