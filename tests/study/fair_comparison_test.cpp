// What keeps a comparison from misleading: where its sides stand, what is marked, and what is measured.

#include "study/classroom/demo.hpp"
#include "study/compare/difference_marks.hpp"
#include "study/compare/measures.hpp"
#include "study/compare/sides.hpp"
#include "study/compare/timing.hpp"
#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

using Numbers = std::vector<std::size_t>;
using Values = std::vector<std::optional<double>>;

Demo demoOf(const std::string& sides, const std::string& shared, std::int64_t step = 0) {
    return {inputsForSides(splitSides(sides), splitAssignments(shared)), step};
}

Numbers stepsOf(const Comparison& comparison) {
    Numbers steps;
    for (const Session& side : comparison.sides()) steps.push_back(side.step());
    return steps;
}

Numbers writesOf(const Comparison& comparison) {
    Numbers writes;
    for (const Session& side : comparison.sides()) writes.push_back(side.trace().runsOf(0, side.step()).size());
    return writes;
}

Measure measureOf(const Comparison& comparison, const std::string& key) {
    for (const Measure& each : measure(comparison)) {
        if (each.key == key) return each;
    }
    throw std::logic_error("no measure " + key);
}

Measure measureOf(const char* preset, const std::string& key) {
    return measureOf(Comparison(Preset{preset}.inputs()), key);
}

PixelSet cellsMeaning(const Marks& marks, const std::string& meaning) {
    PixelSet cells;
    for (const Mark& mark : marks.all()) {
        if (mark.shape != Mark::Shape::Cell || mark.meaning != meaning) continue;
        EXPECT_TRUE(cells.insert(xyCast<std::int64_t>(mark.points.front())).second) << "marked twice";
    }
    return cells;
}

TEST(Lockstep, AtAnyStepTheSidesHaveDrawnAlike) {
    for (const char* sides : {"line.dda,line.midpoint,line.bresenham", "line.bresenham,line.equation,line.dda"}) {
        Demo demo = demoOf(sides, "");
        const std::size_t count = demo.session().trace().steps.size();
        for (demo.step = 0; demo.step < static_cast<std::int64_t>(count); ++demo.step) {
            const Comparison comparison = demo.comparison();
            EXPECT_EQ(stepsOf(comparison).front(), demo.step);
            EXPECT_EQ(writesOf(comparison), Numbers(3, writesOf(comparison).front())) << sides << " " << demo.step;
        }
    }
}

TEST(Lockstep, FromPartWayTheNextMoveFinishesTheDecisionAndBackUndoesIt) {
    const Demo demo = demoOf("line.dda,line.midpoint,line.bresenham", "", 6);
    Comparison comparison = demo.comparison();
    for (const Session& side : comparison.sides()) EXPECT_EQ(side.trace().label(side.step()), "advance");
    comparison.forward();
    EXPECT_EQ(writesOf(comparison), Numbers(3, 3));

    comparison = demo.comparison();
    comparison.back();
    EXPECT_EQ(writesOf(comparison), Numbers(3, 2));
    for (const Session& side : comparison.sides()) EXPECT_EQ(side.trace().label(side.step()), "plot");
}

TEST(Lockstep, ASavedDemoReopensAtEveryPositionEvenAfterTheFirstSideHasFinished) {
    for (const char* sides : {"line.run-slice,line.bresenham", "line.bresenham,line.symmetric,line.dda"}) {
        Comparison comparison = demoOf(sides, "to=17,5").comparison();
        for (std::size_t position = 0; position <= comparison.length() + 1; ++position) {
            comparison.moveTo(position);
            const Demo reopened = demoFromJson(demoToJson(Demo::of(comparison)));
            EXPECT_EQ(stepsOf(reopened.comparison()), stepsOf(comparison)) << sides << " " << position;
        }
        EXPECT_EQ(errorOf([&] { comparison.goToNumbered(1000); }), "no-such-step");
    }
}

TEST(DifferenceMarks, FollowWhatHasBeenWrittenSoFar) {
    // The wrong first value draws a pixel too high at x = 1, 2 and 5.
    Comparison comparison =
        demoOf("line.bresenham,line.midpoint,line.bresenham:mistake=initial-value", "to=5,1").comparison();
    comparison.moveTo(2);
    EXPECT_EQ(cellsMeaning(differenceMarks(comparison, 2), "differs"), (PixelSet{{1, 1}}));
    EXPECT_EQ(cellsMeaning(differenceMarks(comparison, 2), "only-elsewhere"), (PixelSet{{1, 0}}));
    comparison.moveTo(SIZE_MAX);
    EXPECT_EQ(cellsMeaning(differenceMarks(comparison, 2), "only-elsewhere"), (PixelSet{{1, 0}, {2, 0}, {5, 1}}));
    EXPECT_EQ(cellsMeaning(differenceMarks(comparison, 0), "differs"), (PixelSet{{1, 0}, {2, 0}, {5, 1}}));
}

TEST(DifferenceMarks, OnHexagonsTheyLieOnTheCells) {
    const Comparison comparison = demoOf("hex.line:to=0,1,hex.line:to=0,2", "from=0,0", -1).comparison();
    const Marks marks = differenceMarks(comparison, 1);
    ASSERT_EQ(marks.all().front().points.size(), 6);
    Rect tinted;
    for (const Vec2 corner : marks.all().front().points) tinted.include(corner);
    EXPECT_NEAR(length(tinted.center() - Vec2{1, std::sqrt(3.0)}), 0, 1e-9);
}

TEST(DifferenceMarks, SixSidesEachHaveTheirOwnStripeAndEveryMarkHasWords) {
    const Comparison comparison =
        demoOf("line.equation,line.dda,line.midpoint,line.bresenham,line.symmetric,line.double-step", "to=8,4", -1)
            .comparison();
    const Marks marks = overlaidMarks(comparison).value();
    std::map<Role, double> topAtOrigin;
    for (const Mark& mark : marks.all()) {
        EXPECT_NE(Texts(Language::Chinese).find("key." + mark.meaning), nullptr) << mark.meaning;
        if (mark.shape == Mark::Shape::Area && mark.points.front().x < 0) topAtOrigin[mark.role] = mark.points[2].y;
    }
    ASSERT_EQ(topAtOrigin.size(), 6);
    for (std::size_t side = 1; side < 6; ++side)
        EXPECT_LT(topAtOrigin[seriesRole(side)], topAtOrigin[seriesRole(side - 1)]);
}

TEST(Measures, LayingTheGroundIsNoRepeat) {
    EXPECT_EQ(measureOf("shading", "repeatedWrites").values, (Values{0, 0, 0}));
    EXPECT_EQ(measureOf("dithering", "repeatedWrites").values, (Values{0, 0, 0}));
    // The painter draws each of the 635 fragments of the 485 pixels; the z-buffers skip the 100 that come too late.
    EXPECT_EQ(measureOf("painter", "repeatedWrites").values, (Values{150, 50, 50}));
}

TEST(Measures, OperationsAreNamedForWhatTheyCoverOrElseWithheld) {
    const Comparison painter(Preset{"painter"}.inputs());
    EXPECT_EQ(measureOf(painter, "operations").label(painter, Language::English), "depth operations");
    EXPECT_TRUE(measureOf("seed-stacks", "operations").isIdle());
    EXPECT_TRUE(measureOf("chain-bits", "operations").isIdle());
    EXPECT_FALSE(measureOf("circle-polygons", "operations").isIdle());
    EXPECT_TRUE(measureOf(demoOf("circle.polygon,circle.midpoint", "").comparison(), "operations").isIdle());
}

TEST(Measures, ThereIsNoRaceWhereOperationsCannotBeCompared) {
    Comparison comparison = demoOf("circle.midpoint,circle.bresenham", "").comparison();
    comparison.chooseSize(2);
    EXPECT_EQ(comparison.sizeIndex(), 2);
    comparison.retrace(demoOf("circle.midpoint,circle.polygon", "").inputs);
    comparison.chooseSize(2);
    EXPECT_EQ(comparison.sizeIndex(), 0);
    EXPECT_EQ(comparison.sizeNames(Language::English).size(), 2);
}

TEST(Measures, RowsAreComparedOnlyWhereEverySideHasATable) {
    EXPECT_TRUE(measureOf("clip-costs", "peakRows").isIdle());
    const Comparison fills = demoOf("fill.scanline,fill.aet", "").comparison();
    const Measure rows = measureOf(fills, "peakRows");
    EXPECT_EQ(rows.values, (Values{4, 6}));
    EXPECT_NE(rows.hint(fills, Language::English).find("B: New edge table"), std::string::npos);
}

TEST(Measures, AShortLineIsTimedEnlargedAndAClipperNotAtAll) {
    const TimingPlan lines = planTiming(demoOf("line.dda,line.bresenham", "").comparison().sides()).value();
    EXPECT_EQ(lines.enlargement, 128);
    EXPECT_EQ(lines.enlarged[1].input.text("to"), "640,384");
    EXPECT_EQ(lines.enlarged[1].pixels - lines.given[1].pixels, 635);

    for (const char* asGiven : {"shading", "seed-stacks"})
        EXPECT_TRUE(planTiming(Comparison(Preset{asGiven}.inputs()).sides()).value().enlarged.empty()) << asGiven;
    EXPECT_TRUE(planTiming(demoOf("curve.implicit,curve.adaptive", "").comparison().sides()).value().enlarged.empty());
    EXPECT_FALSE(planTiming(Comparison(Preset{"clip-costs"}.inputs()).sides()));
    EXPECT_FALSE(planTiming(demoOf("line.dda,line.bresenham", "to=0,0").comparison().sides()));
}

TEST(Measures, EveryReadyMadeComparisonHasItsWordsAndTheMeasureThatItPlots) {
    for (const Preset& preset : allPresets()) {
        const Comparison comparison(preset.inputs());
        for (const Measure& each : measure(comparison)) {
            EXPECT_FALSE(each.key == preset.text("measure") && each.isIdle()) << preset.name;
            for (const Language language : allLanguages)
                EXPECT_EQ((each.fullLabel(comparison, language) + each.hint(comparison, language)).find("??"),
                          std::string::npos);
        }
    }
}

}  // namespace
}  // namespace pixelstep::test
