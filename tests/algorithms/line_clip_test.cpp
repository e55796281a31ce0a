#include "support/clip_oracle.hpp"

namespace pixelstep::test {
namespace {

const std::vector<std::string> clippers{"clip.cohen-sutherland", "clip.liang-barsky"};

std::vector<Segment> clip(const std::string& command) {
    return run(inputOf(command)).result.segments.value();
}

TEST(LineClipping, RandomLinesMatchExactArithmetic) {
    Random random(4);
    for (int n = 0; n < 12'000; ++n) {
        // The small range makes corners, borders and flat windows common.
        const std::int64_t range = std::array{4, 40, 1'000'000'000}[n % 3];
        const Point from = random.point(-range, range);
        const Point to = random.point(-range, range);
        const Point corner = random.point(-range, range);
        const Point opposite = random.point(-range, range);
        const std::optional<Segment> exact = exactClip(from, to, PixelBox::around(corner, opposite));

        for (const std::string& id : clippers) {
            const std::string command =
                id + " from=" + text(from) + " to=" + text(to) + " window=" + text(corner) + "," + text(opposite);
            const std::vector<Segment> segments = clip(command);
            ASSERT_EQ(segments.size(), exact ? 1 : 0) << command;
            if (!exact) continue;
            const double error = std::max(length(segments[0].from - exact->from), length(segments[0].to - exact->to));
            ASSERT_LE(error, 1e-14 * static_cast<double>(range)) << command;
        }
    }
}

TEST(LineClipping, WorkedExample) {
    for (const std::string& id : clippers) {
        EXPECT_EQ(clip(id + " example=through"), (std::vector<Segment>{{{0, 4.5}, {10, 7.5}}}));
    }
    EXPECT_EQ(valuesAt("clip.cohen-sutherland example=through", "encode", "code0"), std::vector<double>{0b0001});
    EXPECT_EQ(valuesAt("clip.cohen-sutherland example=through", "encode", "code1"), std::vector<double>{0b0010});
    EXPECT_EQ(valuesAt("clip.liang-barsky example=through", "accept", "u1"), std::vector<double>{0.25});
    EXPECT_EQ(valuesAt("clip.liang-barsky example=through", "accept", "u2"), std::vector<double>{0.75});
}

TEST(LineClipping, LinesThroughInexactCornersEndWithinFourCuts) {
    const std::vector<Segment> hairline = clip("clip.cohen-sutherland example=hairline");
    ASSERT_EQ(hairline.size(), 1);
    EXPECT_LT(length(hairline[0].to - Vec2{1e-9, 1e-9}), 1e-15);

    Random random(5);
    Input input = inputOf("clip.cohen-sutherland");
    for (int n = 0; n < 2000; ++n) {
        const Vec2 low = 0.1 * toVec2(random.point(-30, 0));
        const Vec2 high = 0.1 * toVec2(random.point(1, 30));
        const Segment diagonal{low, high};
        const Vec2 from = diagonal.at(-0.3 * static_cast<double>(random.between(1, 9)));
        const Vec2 to = diagonal.at(1 + 0.7 * static_cast<double>(random.between(1, 9)));
        input.edit("window").numbers = {low.x, low.y, high.x, high.y};
        input.edit("from").numbers = {from.x, from.y};
        input.edit("to").numbers = {to.x, to.y};
        const auto trace = record(input);
        int cuts = 0;
        for (std::size_t step = 0; step < trace->steps.size(); ++step)
            cuts += lineOf(trace->label(step)) == "cut" ? 1 : 0;
        ASSERT_LE(cuts, 4);
        ASSERT_LT(length(trace->result.segments->at(0).to - high), 1e-12);
    }
}

TEST(LineClipping, StartingU2AtZeroLosesTheLine) {
    EXPECT_TRUE(clip("clip.liang-barsky mistake=u2-zero").empty());
}

}  // namespace
}  // namespace pixelstep::test
