#include "code/stage/screen.hpp"

#include "code/problem.hpp"
#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

using Figure = code::Screen::Figure;

constexpr Color red = Color::hex(0xff0000);

struct ProgramScreen : testing::Test {
    PixelSet pixels() const {
        const std::vector<Point> all = log.finalPixels();
        return {all.begin(), all.end()};
    }

    PixelLog log;
    code::Screen screen{log};
};

TEST_F(ProgramScreen, KeepsPixelsInsideAndOutsideItsWindow) {
    const PixelSet places{{0, 0}, {639, 479}, {-1, -1}, {640, 3}, {-900'000'000, 900'000'000}};
    for (const Point place : places) screen.plot(place, red);
    for (const Point place : places) EXPECT_EQ(screen.colorAt(place), red) << place;
    EXPECT_EQ(screen.colorAt({-2, -1}), black);
    EXPECT_EQ(pixels(), places);

    screen.open({-5, -5, 5, 5}, true, white);
    for (const Point place : places) EXPECT_EQ(screen.colorAt(place), red) << place;
    EXPECT_EQ(screen.colorAt({1, 1}), white);

    screen.clear(black);
    for (const Point place : places) EXPECT_EQ(screen.colorAt(place), black) << place;
    EXPECT_TRUE(pixels().empty());
}

TEST_F(ProgramScreen, FiguresAreThoseOfOurAlgorithms) {
    screen.segment({0.4, -0.5}, {9.2, 3.5}, red);
    EXPECT_TRUE(samePixels(pixels(), pixelSetOf("line.bresenham from=0,0 to=9,4")));
    screen.clear(black);
    screen.ellipse({3, 4}, {7, 7}, red);
    EXPECT_TRUE(samePixels(pixels(), pixelSetOf("circle.midpoint center=3,4 radius=7")));
    screen.clear(black);
    screen.area(std::vector<Vec2>{{0, 0}, {9, 2}, {4, 3}, {2, 8}}, red);
    EXPECT_TRUE(samePixels(pixels(), pixelSetOf("fill.aet polygon=0,0 9,2 4,3 2,8")));
}

TEST_F(ProgramScreen, AFigureKeepsItsPointsAndItsRuns) {
    screen.plot({9, 9}, red);
    screen.segment({0.25, 0}, {3, 0}, red, false);
    screen.label({1, 2}, "x", white);
    const Figure& segment = screen.figures().at(0);
    EXPECT_EQ(segment.points, (std::vector<Vec2>{{0.25, 0}, {3, 0}}));
    EXPECT_EQ(std::pair(segment.firstRun, segment.endRun), std::pair(std::size_t{1}, std::size_t{4}));
    EXPECT_EQ(screen.figures().at(1).text, "x");
    EXPECT_EQ(pixels(), (PixelSet{{0, 0}, {1, 0}, {2, 0}, {9, 9}}));
}

TEST_F(ProgramScreen, ArcsTurnAnticlockwiseAsTheyAreSeen) {
    screen.ellipse({0, 0}, {2, 2}, red, 0, 90);
    EXPECT_EQ(pixels(), (PixelSet{{2, 0}, {2, -1}, {1, -2}, {0, -2}}));
    screen.clear(black);
    screen.open({0, 0, 9, 9}, true, black);
    screen.ellipse({0, 0}, {2, 2}, red, 0, 90);
    EXPECT_EQ(pixels(), (PixelSet{{2, 0}, {2, 1}, {1, 2}, {0, 2}}));
}

TEST_F(ProgramScreen, ADiscIsItsOutlineFilled) {
    screen.disc({2, 2}, {2, 2}, red);
    EXPECT_TRUE(samePixels(pixels(), picture({".###.", "#####", "#####", "#####", ".###."})));
}

TEST_F(ProgramScreen, FloodsStopAtTheBoundaryOrTheWindow) {
    screen.open({0, 0, 4, 2}, true, black);
    screen.segment({3, 0}, {3, 2}, white);
    screen.segment({1, 0}, {1, 2}, red);
    screen.flood({0, 0}, red, white);
    EXPECT_TRUE(samePixels(pixels(), picture({"####", "####", "####"})));
    screen.flood({3, 1}, red, white, false);
    EXPECT_EQ(screen.colorAt({3, 2}), red);
    EXPECT_EQ(screen.colorAt({4, 2}), black);
}

TEST_F(ProgramScreen, HugeFiguresAreCutToTheWindow) {
    screen.open({0, 0, 9, 9}, true, black);
    for (const double far : {1e6, 1e12, 1e300, std::nan("")}) {
        const std::vector<Vec2> ring{{-far, -far}, {far, -far}, {0, far}};
        screen.segment({-far, -far}, {far, far}, red);
        screen.outline(ring, red);
        screen.area(ring, red);
        screen.ellipse({0, 0}, {far, far}, red);
        screen.disc({0, 0}, {far, far}, red);
    }
    screen.box({INT64_MIN, INT64_MIN, INT64_MAX, INT64_MAX}, red);
    screen.plot({INT64_MAX, INT64_MIN}, red);
    EXPECT_TRUE(PixelBox({-1, -1, 10, 10}).contains(log.bounds()));
    EXPECT_EQ(screen.colorAt({9, 0}), red);
}

TEST_F(ProgramScreen, RefusesTooManyPixels) {
    try {
        for (int i = 0; i < 100; ++i) screen.box(screen.window(), red);
        FAIL();
    } catch (const code::Problem& problem) {
        EXPECT_EQ(problem.key, "limit.pixels");
    }
}

}  // namespace
}  // namespace pixelstep::test
