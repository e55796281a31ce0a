#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

PixelSet circleBySquareRoot(Point center, std::int64_t r) {
    PixelSet pixels;
    for (std::int64_t x = 0; x <= r; ++x) {
        const std::int64_t y = std::llround(std::sqrt(static_cast<double>(r * r - x * x)));
        for (int signs = 0; signs < 4 && x <= y; ++signs) {
            const Point p{signs % 2 == 0 ? x : -x, signs < 2 ? y : -y};
            pixels.insert({center + p, center + Point{p.y, p.x}});
        }
    }
    return pixels;
}

/// Closed, symmetric, touching all four sides of its box, and nowhere a whole pixel from the true curve.
testing::AssertionResult isEllipseInBox(const PixelBox& box) {
    const Vec2 center = 0.5 * toVec2(box.low() + box.high());
    const Vec2 radii = 0.5 * toVec2(box.size());
    Input input = inputOf("ellipse.midpoint");
    input.edit("center").numbers = {center.x, center.y};
    input.edit("radii").numbers = {radii.x, radii.y};
    const Outcome outcome = run(input);
    const std::vector<Point> list = outcome.pixels.finalPixels();
    const PixelSet pixels(list.begin(), list.end());
    if (outcome.pixels.bounds() != box) return testing::AssertionFailure() << "does not fill its box";

    PixelSet quadrant;
    for (const Point p : pixels) {
        if (!pixels.contains({box.xmin + box.xmax - p.x, p.y}) || !pixels.contains({p.x, box.ymin + box.ymax - p.y})) {
            return testing::AssertionFailure() << "no mirror image of " << p;
        }
        const Vec2 offset = toVec2(p) - center;
        if (offset.x < 0 || offset.y < 0) continue;
        quadrant.insert(p);
        const auto level = [&](double shift) {
            return std::hypot(std::max(0.0, offset.x + shift) / radii.x, std::max(0.0, offset.y + shift) / radii.y);
        };
        if (radii.x > 0 && radii.y > 0 && (level(-0.51) > 1 || level(0.51) < 1)) {
            return testing::AssertionFailure() << "the curve misses pixel " << p;
        }
    }
    // A connected quadrant that joins its mirror images at both axes makes a closed curve.
    const bool joinsAbove = quadrant.contains({std::llround(std::ceil(center.x)), box.ymax});
    const bool joinsRight = quadrant.contains({box.xmax, std::llround(std::ceil(center.y))});
    return isConnected(quadrant) && joinsAbove && joinsRight ? testing::AssertionSuccess()
                                                             : testing::AssertionFailure() << "not closed";
}

TEST(Circles, EveryRadiusTo200MatchesTheSquareRoot) {
    for (const std::string id : {"circle.midpoint", "circle.bresenham"}) {
        for (std::int64_t r = 0; r <= 200; ++r) {
            const std::string command = id + " center=3,-7 radius=" + std::to_string(r);
            ASSERT_TRUE(samePixels(pixelSetOf(command), circleBySquareRoot({3, -7}, r))) << command;
        }
    }
}

TEST(Circles, LargeOnesDoNotOverflow) {
    for (const std::int64_t r : {1100, 50'000}) {
        const PixelSet expected = circleBySquareRoot({1'000'000'000, 0}, r);
        for (const std::string id : {"circle.midpoint", "circle.bresenham"}) {
            EXPECT_TRUE(samePixels(pixelSetOf(id + " center=1000000000,0 radius=" + std::to_string(r)), expected));
        }
    }
}

TEST(Circles, WorkedExample) {
    const std::string command = "circle.midpoint example=textbook";
    EXPECT_EQ(valuesAt(command, "test", "d"), (std::vector<double>{-9, -6, -1, 6, -3, 8, 5}));
    EXPECT_EQ(valuesAt(command, "plot", "x"), (std::vector<double>{1, 2, 3, 4, 5, 6, 7}));
    EXPECT_EQ(valuesAt(command, "plot", "y"), (std::vector<double>{10, 10, 10, 9, 9, 8, 7}));
}

TEST(Ellipses, EverySmallBoxHoldsAClosedSymmetricCurve) {
    for (std::int64_t width = 0; width <= 48; ++width) {
        for (std::int64_t height = 0; height <= 48; ++height) {
            ASSERT_TRUE(isEllipseInBox({-9, -30, width - 9, height - 30})) << width << "×" << height;
        }
    }
}

TEST(Ellipses, LargeAndThinOnesAreClosed) {
    for (const Point size : {Point{2200, 2200}, Point{100'000, 100'000}, Point{100'000, 3}, Point{2, 100'001}}) {
        EXPECT_TRUE(isEllipseInBox({0, 0, size.x, size.y})) << size;
    }
}

TEST(Ellipses, DecisionValuesAreTheTextbooks) {
    // b² − a²b + a²/4 for a = 8 and b = 6, and the table that follows from it.
    EXPECT_EQ(valuesAt("ellipse.midpoint radii=8,6", "region1", "d1"),
              (std::vector<double>{-332, -224, -44, 208, -108, 288, 244}));
}

TEST(Ellipses, DegenerateOnes) {
    EXPECT_TRUE(samePixels(pixelSetOf("ellipse.midpoint radii=2,0"), picture({"#####"}, {-2, 0})));
    EXPECT_TRUE(samePixels(pixelSetOf("ellipse.midpoint radii=0,1"), picture({"#", "#", "#"}, {0, -1})));
    EXPECT_TRUE(samePixels(pixelSetOf("ellipse.midpoint radii=0,0"), {{0, 0}}));
    EXPECT_TRUE(pixelSetOf("ellipse.midpoint example=thin").contains({20, 0}));
    EXPECT_EQ(errorOf([] { inputOf("ellipse.midpoint center=0.5,0 radii=3,3"); }), "ellipse-between-pixels");
}

}  // namespace
}  // namespace pixelstep::test
