#include <nlohmann/json.hpp>

#include "core/describing/registry.hpp"
#include "study/breakpoints.hpp"
#include "study/compare/measures.hpp"
#include "study/compare/sides.hpp"
#include "support/command.hpp"
#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

Comparison comparisonOf(const std::vector<std::string>& sides, const std::string& shared) {
    return Comparison(inputsForSides(sides, splitAssignments(shared)));
}

double valueOf(const std::vector<Measure>& measures, const std::string& key, std::size_t side) {
    return std::find_if(measures.begin(), measures.end(), [&](const Measure& m) { return m.key == key; })
        ->values[side]
        .value();
}

TEST(Compare, MidpointAndBresenhamDifferAtTheTies) {
    const CommandResult result =
        pixelstep({"compare", "line.midpoint", "line.bresenham", "from=0,0", "to=8,4", "--format", "json"});
    EXPECT_EQ(result.status, 1);
    const auto report = nlohmann::json::parse(result.out);
    std::set<int> columns;
    for (const auto& difference : report["differences"]) columns.insert(difference["pixel"][0].get<int>());
    EXPECT_EQ(columns, (std::set<int>{1, 3, 5, 7}));
    EXPECT_EQ(report["algorithms"][1]["measures"]["onlyHere"], 4);
    EXPECT_EQ(report["algorithms"][1]["measures"]["largestError"], 0.5);

    EXPECT_EQ(pixelstep({"compare", "line.midpoint", "line.bresenham:tie=stay", "example=ties"}).status, 0);
    EXPECT_EQ(pixelstep({"compare", "clip.cohen-sutherland", "clip.liang-barsky", "example=four-cuts"}).status, 0);
    EXPECT_EQ(pixelstep({"compare", "clip.liang-barsky", "clip.liang-barsky:mistake=u2-zero"}).status, 1);
    EXPECT_EQ(pixelstep({"compare", "line.dda", "fill.aet"}).status, 2);
    EXPECT_EQ(pixelstep({"compare", "line.dda"}).status, 2);
}

TEST(Compare, DifferencesAreThoseOfThePixelSets) {
    Random random(7);
    for (int n = 0; n < 200; ++n) {
        std::vector<Input> inputs;
        std::vector<PixelSet> sets;
        for (int side = 0; side < 3; ++side) {
            const std::string command = "fill.aet polygon=" + text(random.polygon(-6, 6));
            inputs.push_back(inputOf(command));
            sets.push_back(pixelSetOf(command));
        }
        const Comparison comparison(inputs);
        for (std::size_t side = 0; side < 3; ++side) {
            PixelSet expected = sets[side];
            std::erase_if(expected,
                          [&](Point p) { return sets[0].contains(p) && sets[1].contains(p) && sets[2].contains(p); });
            PixelSet found;
            for (const DifferingRun& run : comparison.differences().runs()) {
                for (std::int64_t i = 0; i < run.length && run.isIn(side); ++i) found.insert(run.first + Point{i, 0});
            }
            ASSERT_TRUE(samePixels(found, expected)) << n;
        }
    }
}

TEST(Compare, NextDifferenceTakesBothSidesToTheirDecisions) {
    Comparison comparison = comparisonOf({"line.midpoint", "line.bresenham"}, "example=ties");
    for (const int x : {1, 3, 5, 7, 1}) {
        ASSERT_TRUE(comparison.goToDifference(true));
        EXPECT_EQ(comparison.sides()[0].now()["x"], x);
        EXPECT_EQ(comparison.sides()[1].now()["x"], x);
        EXPECT_EQ(comparison.sides()[1].now().previous("p"), 0);
    }
    comparison.goToDifference(false);
    EXPECT_EQ(comparison.sides()[0].now()["x"], 7);
}

TEST(Compare, InARaceTheCheaperAlgorithmFinishesFirst) {
    Comparison comparison = comparisonOf({"line.equation", "line.bresenham"}, "to=40,9");
    comparison.chooseSize(2);
    comparison.moveTo(comparison.sides()[1].trace().operations.total);
    EXPECT_TRUE(comparison.sides()[1].now().isLast());
    EXPECT_LT(comparison.sides()[0].now()["x"].integer(), 35);
}

TEST(Compare, EditsAreSharedUnlessASideHasItsOwnValue) {
    Comparison comparison = comparisonOf({"line.bresenham", "line.bresenham:form=e", "line.dda"}, "");
    comparison.editShared(2, inputOf("line.dda to=9,2"));
    EXPECT_TRUE(comparison.sides()[1].input() == inputOf("line.bresenham form=e to=9,2"));
    const SideSpecs specs = specsOf(comparison.inputs());
    EXPECT_TRUE(inputsForSides(specs.sides, specs.shared) == comparison.inputs());
}

TEST(Compare, MeasuresComeFromTheRun) {
    const std::vector<Measure> circles = measure(comparisonOf({"circle.midpoint", "circle.bresenham"}, "radius=10"));
    EXPECT_EQ(valueOf(circles, "pixels", 0), 56);
    EXPECT_EQ(valueOf(circles, "repeatedWrites", 0), 8);
    EXPECT_NEAR(valueOf(circles, "largestError", 0), std::sqrt(109.0) - 10, 1e-12);
    EXPECT_EQ(valueOf(measure(comparisonOf({"fill.aet", "fill.aet"}, "")), "peakRows", 0), 6);

    const auto points = sweep({inputOf("line.equation"), inputOf("line.dda")}, SweepAxis::Size);
    EXPECT_EQ(points[2].at, 15);
    EXPECT_EQ(valueOf(points[2].measures, "floatMultiplications", 0), 17);
    EXPECT_EQ(valueOf(points[2].measures, "floatMultiplications", 1), 0);
}

TEST(Compare, EveryAlgorithmAgreesWithItselfAndEveryPresetRuns) {
    for (const Algorithm* algorithm : allAlgorithms()) {
        EXPECT_EQ(pixelstep({"compare", algorithm->id, algorithm->id}).status, 0) << algorithm->id;
    }
    for (const Preset& preset : allPresets()) {
        EXPECT_LT(pixelstep({"compare", "--preset", preset.name, "--lang", "zh"}).status, 2) << preset.name;
        EXPECT_NE(preset.text("title", Language::Chinese), "") << preset.name;
    }
    EXPECT_EQ(missingTexts(), std::set<std::string>());
}

std::vector<double> valuesAtHits(const std::string& command, const Breakpoints& breakpoints, const char* variable) {
    Session session(inputOf(command));
    std::vector<double> values;
    for (const std::size_t step : breakpoints.hitsIn(session.trace())) {
        session.seek(step);
        values.push_back(session.now()[variable].number());
    }
    return values;
}

TEST(Breakpoints, HitOnLinesPixelsAndConditions) {
    const std::string line = "line.bresenham example=textbook";
    EXPECT_EQ(valuesAtHits(line, {{"stay"}, {}, ""}, "x"), (std::vector<double>{23, 28}));
    EXPECT_EQ(valuesAtHits(line, {{}, {{25, 14}, {0, 0}}, ""}, "x"), (std::vector<double>{25}));
    EXPECT_EQ(valuesAtHits(line, {{}, {}, "p < 0 && x > 25"}, "x"), (std::vector<double>{27, 28}));
    EXPECT_EQ(valuesAtHits(line, {{}, {}, "p ＝ −2 and x ≤ 22"}, "x"), (std::vector<double>{22}));
    EXPECT_EQ(valuesAtHits("fill.aet", {{}, {}, "AET == 4"}, "y"), (std::vector<double>{5}));
    EXPECT_EQ(valuesAtHits("clip.cohen-sutherland", {{}, {}, "code1 == 0010 && P0.x == 0"}, "code0"),
              (std::vector<double>{1}));

    const auto trace = record(inputOf(line));
    EXPECT_EQ(errorOf([&] { Breakpoints{{}, {}, "q < 0"}.hitsIn(*trace); }), "condition.unknown-name");
    EXPECT_EQ(errorOf([&] { Breakpoints{{}, {}, "p <"}.hitsIn(*trace); }), "condition.unfinished");
    EXPECT_EQ(nextHit({3, 9}, 3, true), 9);
    EXPECT_EQ(nextHit({3, 9}, 3, false), std::nullopt);
}

TEST(Sweep, AnEmptyOptionalShapeHasNoSize) {
    for (const Algorithm* algorithm : allAlgorithms()) {
        const bool canGrow = canSweep(Input(*algorithm), SweepAxis::Size);
        EXPECT_TRUE(canGrow || algorithm->parameter("clipper") == nullptr) << algorithm->id;
    }
}

}  // namespace
}  // namespace pixelstep::test
