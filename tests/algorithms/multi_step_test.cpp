#include <numeric>

#include "support/curve_oracle.hpp"

namespace pixelstep::test {
namespace {

std::size_t stepsOn(const std::string& command, const std::string& line) {
    return valuesAt(command, line, "x").size();
}

TEST(MultiStep, LinesTakeTheNearestPixelOfEachColumn) {
    for (int n = 0; n < 41 * 41; ++n) {
        const Point from{3, -2};
        const Point change{n % 41 - 20, n / 41 - 20};
        const std::int64_t du = std::max(std::abs(change.x), std::abs(change.y));
        // Pixel k from the start, with a half rounded away from the start.
        const auto along = [&](std::int64_t k) {
            const auto part = [&](std::int64_t d) {
                return du == 0 ? 0 : (d < 0 ? -1 : 1) * ((2 * k * std::abs(d) + du) / (2 * du));
            };
            return Point{part(change.x), part(change.y)};
        };
        PixelSet nearest;
        PixelSet mirrored;
        for (std::int64_t k = 0; k <= du; ++k) {
            nearest.insert(from + along(k));
            mirrored.insert(from + (2 * k <= du ? along(k) : change - along(du - k)));
        }
        const std::string arguments = " from=" + text(from) + " to=" + text(from + change);
        for (const char* id : {"line.bresenham", "line.double-step", "line.run-slice"}) {
            ASSERT_TRUE(samePixels(pixelSetOf(id + arguments), nearest)) << id << arguments;
        }
        ASSERT_TRUE(samePixels(pixelSetOf("line.symmetric" + arguments), mirrored)) << arguments;
        ASSERT_TRUE(du == 0 || du / std::gcd(change.x, change.y) % 2 == 0 || mirrored == nearest) << arguments;
    }
}

TEST(MultiStep, EachTakesFewerDecisions) {
    EXPECT_EQ(stepsOn("line.double-step to=100,7", "plot"), 50);
    EXPECT_EQ(stepsOn("line.symmetric to=100,7", "stay") + stepsOn("line.symmetric to=100,7", "climb"), 50);
    EXPECT_EQ(stepsOn("line.run-slice to=100,7", "test"), 6);
    EXPECT_EQ(stepsOn("circle.double-step radius=100", "plot"),
              (stepsOn("circle.midpoint radius=100", "plot") - 1) / 2);

    const auto cost = [](const std::string& command) { return record(inputOf(command))->operations; };
    EXPECT_LT(cost("line.run-slice to=100,7").total, cost("line.bresenham to=100,7").total / 4);
    EXPECT_GT(cost("line.run-slice to=3,2").total, cost("line.bresenham to=3,2").total);
    EXPECT_EQ(cost("circle.second-difference").integer[static_cast<int>(Operation::Multiply)], 0);
}

TEST(MultiStep, CirclesTakeTheNearestPixelOfEachColumn) {
    for (std::int64_t r = 0; r < 1200; r += r < 200 ? 1 : 97) {
        PixelSet expected;
        for (std::int64_t x = 0; x <= r; ++x) {
            const std::int64_t y = std::llround(std::sqrt(r * r - x * x));
            for (int i = 0; i < 4 && x <= y; ++i) {
                const Point p{i % 2 == 0 ? x : -x, i < 2 ? y : -y};
                expected.insert({p, {p.y, p.x}});
            }
        }
        for (const std::string id : {"circle.second-difference", "circle.double-step"}) {
            ASSERT_TRUE(samePixels(pixelSetOf(id + " radius=" + std::to_string(r)), expected)) << id << r;
        }
    }
}

TEST(MultiStep, TheCrossingPolygonAboutHalvesTheError) {
    for (const int sides : {3, 4, 8, 25, 200}) {
        const double cosine = std::cos(std::acos(-1) / sides);
        for (const bool crosses : {false, true}) {
            const std::string options =
                " center=700,-300 sides=" + std::to_string(sides) + (crosses ? " fit=crossing" : "");
            for (const auto& [shape, squash] :
                 {std::pair{"circle.polygon radius=60", 1.0}, {"ellipse.polygon radii=60,20", 3.0}}) {
                const std::vector<Vec2> ring = run(inputOf(shape + options)).result.polygons->front();
                double largest = 0;
                for (int i = 0; i < 10 * sides; ++i) {
                    const Vec2 p =
                        Segment{ring[i / 10], ring[(i / 10 + 1) % sides]}.at(i % 10 / 10.0) - Vec2{700, -300};
                    largest = std::max(largest, std::abs(std::hypot(p.x, squash * p.y) - 60));
                }
                EXPECT_NEAR(largest, 60 * (1 - cosine) / (crosses ? 1 + cosine : 1), 1e-8) << shape << options;
                EXPECT_TRUE(isConnected(pixelSetOf(shape + options)));
            }
        }
    }
}

TEST(MultiStep, TheParabolaTakesTheNearestPixels) {
    for (std::int64_t p = 1; p <= 30; ++p) {
        for (const std::int64_t height : {0, 1, 7, 40}) {
            PixelSet expected;
            for (std::int64_t x = 0; x <= p; ++x) {
                if (const std::int64_t y = (x * x + p) / (2 * p); y <= height) expected.insert({{x, y}, {-x, y}});
            }
            for (std::int64_t y = (p + 1) / 2 + 1; y <= height; ++y) {
                const std::int64_t x = std::llround(std::sqrt(2 * p * y));
                expected.insert({{x, y}, {-x, y}});
            }
            const PixelSet pixels =
                pixelSetOf("curve.parabola p=" + std::to_string(p) + " height=" + std::to_string(height));
            ASSERT_TRUE(samePixels(pixels, expected)) << p << " " << height;
            ASSERT_TRUE(isConnected(pixels));
        }
    }
}

TEST(ConicClip, EqualsDrawingAllAndMasking) {
    Random random(61);
    for (int n = 0; n < 3200; ++n) {
        const Point radii = n < 1600 ? Point{n % 40, n / 40} : random.point(0, n % 8 == 0 ? 300 : 20);
        const PixelBox window =
            n < 1600 ? PixelBox{-2, 1, 99, 99} : PixelBox::around(random.point(-25, 25), random.point(-300, 300));
        const bool isCircle = n >= 1600 && n % 3 == 0;
        const std::string shape =
            " center=-2,1 " + (isCircle ? "radius=" + std::to_string(radii.x) : "radii=" + text(radii));
        PixelSet masked = pixelSetOf((isCircle ? "circle.midpoint" : "ellipse.midpoint") + shape);
        std::erase_if(masked, [&](Point p) { return !window.contains(p); });
        const std::string command = (isCircle ? "clip.circle" : "clip.ellipse") + shape +
                                    " window=" + text(window.low()) + "," + text(window.high());
        ASSERT_TRUE(samePixels(pixelSetOf(command), masked)) << command;
    }
    EXPECT_EQ(pixelsOf("clip.circle radius=1e9 window=-5,999999990,5,1e9").size(), 11);
    EXPECT_EQ(pixelsOf("clip.ellipse radii=1e9,1e9 window=-5,999999990,5,1e9").size(), 11);
}

}  // namespace
}  // namespace pixelstep::test
