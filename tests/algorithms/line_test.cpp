#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

enum class OnTie : std::uint8_t { Larger, TowardsEnd, TowardsStart, Either };

/// Checks each pixel against its two neighbours across the line, by the cross product alone.
testing::AssertionResult isNearestLine(std::vector<Point> pixels, Point from, Point to, OnTie onTie) {
    if (std::abs(to.y - from.y) > std::abs(to.x - from.x)) {
        for (Point& pixel : pixels) std::swap(pixel.x, pixel.y);
        std::swap(from.x, from.y);
        std::swap(to.x, to.y);
    }
    const Point along = to - from;
    if (std::ssize(pixels) != std::abs(along.x) + 1 || pixels.front() != from || pixels.back() != to) {
        return testing::AssertionFailure() << "wrong ends or length";
    }
    const std::int64_t onwards = along.y < 0 ? -1 : 1;
    const std::int64_t winner = onTie == OnTie::Larger ? 1 : (onTie == OnTie::TowardsEnd ? onwards : -onwards);
    const auto distance = [&](Point p) { return std::abs(along.x * (p.y - from.y) - along.y * (p.x - from.x)); };
    for (std::int64_t i = 1; i < std::ssize(pixels); ++i) {
        const Point p = pixels[i];
        const bool isNearest = distance(p) <= std::min(distance(p + Point{0, 1}), distance(p - Point{0, 1}));
        const bool losesTie = onTie != OnTie::Either && distance(p) == distance(p + Point{0, winner});
        if (p.x != from.x + (along.x < 0 ? -i : i) || !isNearest || losesTie) {
            return testing::AssertionFailure() << "wrong pixel number " << i;
        }
    }
    return testing::AssertionSuccess();
}

struct LineCase {
    std::string command;
    OnTie onTie;
};

const std::vector<LineCase> lineCases{{"line.equation", OnTie::Larger},
                                      {"line.dda", OnTie::Either},
                                      {"line.midpoint", OnTie::TowardsStart},
                                      {"line.bresenham", OnTie::TowardsEnd},
                                      {"line.bresenham tie=stay", OnTie::TowardsStart},
                                      {"line.bresenham form=e", OnTie::TowardsStart},
                                      {"line.bresenham form=e tie=step", OnTie::TowardsEnd}};

Input& withEnds(Input& input, Point from, Point to) {
    input.edit("from").numbers = {toVec2(from).x, toVec2(from).y};
    input.edit("to").numbers = {toVec2(to).x, toVec2(to).y};
    return input;
}

std::vector<std::int64_t> rowsOf(const std::string& command) {
    std::vector<std::int64_t> rows;
    for (const Point pixel : pixelsOf(command)) rows.push_back(pixel.y);
    return rows;
}

TEST(Lines, EveryLineWithSmallEndsIsTheNearestPixels) {
    for (const auto& [command, onTie] : lineCases) {
        Input input = inputOf(command);
        for (int n = 0; n < 17 * 17 * 17 * 17; ++n) {
            const Point from{n % 17 - 8, n / 17 % 17 - 8};
            const Point to{n / 289 % 17 - 8, n / 4913 - 8};
            const std::vector<Point> pixels = run(withEnds(input, from, to)).pixels.finalPixels();
            ASSERT_TRUE(isNearestLine(pixels, from, to, onTie)) << command << ' ' << from << to;
        }
    }
}

TEST(Lines, LongLinesFarFromTheOriginAreTheNearestPixels) {
    Random random(1);
    for (const auto& [command, onTie] : lineCases) {
        Input input = inputOf(command);
        for (int n = 0; n < 100; ++n) {
            const Point from = random.point(-999'999'000, 999'999'000);
            const Point to = from + random.point(-1000, 1000);
            const std::vector<Point> pixels = run(withEnds(input, from, to)).pixels.finalPixels();
            ASSERT_TRUE(isNearestLine(pixels, from, to, onTie)) << command << ' ' << from << to;
        }
    }
}

TEST(Lines, DdaWorkedExample) {
    const std::vector<double> expected{0.6, 1.2, 1.8, 2.4, 3};
    const std::vector<double> y = valuesAt("line.dda from=0,0 to=5,3", "plot", "y");
    ASSERT_EQ(y.size(), expected.size());
    for (std::size_t i = 0; i < y.size(); ++i) EXPECT_NEAR(y[i], expected[i], 1e-12);
    EXPECT_EQ(rowsOf("line.dda from=0,0 to=5,3"), (std::vector<std::int64_t>{0, 1, 1, 2, 2, 3}));
}

TEST(Lines, BresenhamWorkedExample) {
    EXPECT_EQ(valuesAt("line.bresenham example=textbook", "test", "p"),
              (std::vector<double>{6, 2, -2, 14, 10, 6, 2, -2, 14, 10}));
    EXPECT_EQ(rowsOf("line.bresenham example=textbook"),
              (std::vector<std::int64_t>{10, 11, 12, 12, 13, 14, 15, 16, 16, 17, 18}));
}

TEST(Lines, TextbooksDifferOnTies) {
    const std::vector<std::int64_t> staying{0, 0, 1, 1, 2, 2, 3, 3, 4};
    EXPECT_EQ(rowsOf("line.midpoint example=ties"), staying);
    EXPECT_EQ(rowsOf("line.bresenham example=error-term"), staying);
    EXPECT_EQ(rowsOf("line.bresenham example=ties"), (std::vector<std::int64_t>{0, 1, 1, 2, 2, 3, 3, 4, 4}));
}

TEST(Lines, SteppingInXLeavesGapsInASteepLine) {
    EXPECT_TRUE(samePixels(pixelSetOf("line.dda example=gaps"), {{0, 0}, {1, 3}, {2, 5}}));
}

TEST(Lines, ReversingChangesOnlyTheTie) {
    for (const LineCase& line : lineCases) {
        const PixelSet upright = picture({"#", "#", "#", "#"}, {57, 25});
        EXPECT_TRUE(samePixels(pixelSetOf(line.command + " from=57,28 to=57,25"), upright));
        EXPECT_TRUE(samePixels(pixelSetOf(line.command + " from=57,25 to=57,28"), upright));
    }
    PixelSet forwards = pixelSetOf("line.bresenham example=steep");
    PixelSet backwards = pixelSetOf("line.bresenham example=steep-reversed");
    EXPECT_EQ(forwards.erase({2, 4}) + backwards.erase({1, 4}), 2);
    EXPECT_EQ(forwards.size(), 8);
    EXPECT_TRUE(samePixels(forwards, backwards));
}

TEST(Lines, AHugeLineLeavesASmallCanvasWhereItShould) {
    for (const LineCase& line : lineCases) {
        for (const char* ends : {" from=262,23 to=91618510,-54756195", " to=262,23 from=91618510,-54756195"}) {
            Framebuffer canvas(480, 360);
            draw(inputOf(line.command + ends), canvas);
            EXPECT_EQ(canvas.at(262, 23), defaultPen) << line.command;
            EXPECT_EQ(canvas.at(300, 0), defaultPen) << line.command;
            EXPECT_EQ(std::ranges::count(canvas.pixels(), defaultPen), 40) << line.command;
        }
    }
}

TEST(Lines, SkippingTheInvisiblePartChangesNoPixel) {
    Random random(2);
    for (const auto& [command, onTie] : lineCases) {
        Input input = inputOf(command);
        for (int n = 0; n < 30 && onTie != OnTie::Either; ++n) {
            // Multiples of a small vector pass through many ties.
            const Point direction = 3000 * random.point(-4, 4);
            const Point through = random.point(0, 31);
            withEnds(input, through - direction, through + direction);
            Framebuffer skipping(32, 32);
            Framebuffer whole(32, 32);
            draw(input, skipping);
            run(input).pixels.drawOn(whole);
            ASSERT_TRUE(skipping == whole) << command << ' ' << through << direction;
        }
    }
}

TEST(Lines, EachMistakeGoesWrongInItsOwnWay) {
    EXPECT_EQ(rowsOf("line.dda mistake=truncate"), (std::vector<std::int64_t>{0, 0, 1, 1, 2, 3}));
    EXPECT_EQ(rowsOf("line.bresenham mistake=last-pixel"), (std::vector<std::int64_t>{0, 1, 1, 2, 2}));
    EXPECT_EQ(rowsOf("line.midpoint mistake=initial-value"), (std::vector<std::int64_t>{0, 1, 2, 2, 3, 3}));
    EXPECT_EQ(rowsOf("line.bresenham mistake=no-negative to=3,-2"), (std::vector<std::int64_t>{0, 0, 0, 0}));
    EXPECT_EQ(rowsOf("line.bresenham mistake=no-negative to=-3,2"), (std::vector<std::int64_t>{0}));
}

}  // namespace
}  // namespace pixelstep::test
