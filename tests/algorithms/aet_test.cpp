#include "core/tracing/player.hpp"
#include "support/polygon_oracle.hpp"

namespace pixelstep::test {
namespace {

TEST(Aet, RandomPolygonsMatchPointInPolygon) {
    Random random(3);
    for (int n = 0; n < 2000; ++n) {
        // On the small grid, shared vertices and crossings on pixel centres are the rule.
        const Rings<Point> polygon = n % 2 == 0 ? random.polygon(-3, 3) : random.polygon(-14, 14);
        const bool nonZero = n % 4 < 2;
        const std::string command = "fill.aet polygon=" + text(polygon) + (nonZero ? "rule=nonzero" : "");
        ASSERT_TRUE(samePixels(pixelSetOf(command), pixelsInside(polygon, nonZero))) << command;
    }
}

TEST(Aet, LongEdgesFarOutDoNotDrift) {
    const Rings<Point> sliver{{{999'999'990, 999'970'000}, {999'999'997, 1'000'000'000}, {999'999'993, 999'979'000}}};
    EXPECT_TRUE(samePixels(pixelSetOf("fill.aet polygon=" + text(sliver)), pixelsInside(sliver, false)));
}

TEST(Aet, WorkedExampleAtScanLineSix) {
    const auto trace = record(inputOf("fill.aet example=concave"));
    Player player(*trace);
    while (!player.now().is("fill") || player.now()["y"] != 6) player.seek(player.now().step() + 1);

    std::vector<std::vector<double>> table;
    for (std::size_t i = 0; i < player.now().rowCount("AET"); ++i) {
        const Row row = player.now().row("AET", i);
        table.push_back({row[1].number(), row[2].number(), row[3].number()});
    }
    EXPECT_EQ(table, (std::vector<std::vector<double>>{{2, 0, 7}, {3.5, -1.5, 7}, {7, 2, 8}, {11, 0, 8}}));
    EXPECT_TRUE(samePixels(pixelSetOf("fill.aet example=concave"), picture({".......##",  //
                                                                            "##...####",  //
                                                                            "#########",  //
                                                                            "#########",  //
                                                                            "#########",  //
                                                                            "######..."},
                                                                           {2, 2})));
}

TEST(Aet, OrientationAndLevelEdgesMakeNoDifference) {
    const PixelSet pixels = pixelSetOf("fill.aet example=horizontal");
    EXPECT_EQ(pixels.size(), 36);
    EXPECT_TRUE(samePixels(pixelSetOf("fill.aet polygon=2,8 4,8 8,8 8,12 12,12 12,6 2,6"), pixels));
}

TEST(Aet, MistakesShowOnTheInputsThatNeedTheRule) {
    EXPECT_NE(pixelSetOf("fill.aet mistake=vertex-twice"), pixelSetOf("fill.aet"));
    EXPECT_EQ(pixelSetOf("fill.aet mistake=no-sort"), pixelSetOf("fill.aet"));
    EXPECT_NE(pixelSetOf("fill.aet example=bow-tie mistake=no-sort"), pixelSetOf("fill.aet example=bow-tie"));
}

TEST(Aet, AnEndlessSliverIsRefused) {
    EXPECT_EQ(errorOf([] { inputOf("fill.aet polygon=0,-1000000000 0,1000000000 0,0"); }), "limit.crossings");
}

}  // namespace
}  // namespace pixelstep::test
