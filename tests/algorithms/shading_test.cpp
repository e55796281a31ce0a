#include <map>

#include "core/showing/cell_values.hpp"
#include "core/tracing/player.hpp"
#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

using Shades = std::map<Point, double, ByRowThenColumn>;

Shades shadesOf(const std::string& command) {
    Shades shades;
    const Outcome outcome = run(inputOf(command));
    for (const PixelRun& run : outcome.pixels.runs()) {
        EXPECT_TRUE(shades.emplace(Point{run.x, run.y}, run.coverage).second) << "written twice: " << command;
    }
    return shades;
}

TEST(Shading, EachColumnOfALineSumsToOneAroundTheTrueLine) {
    for (int n = 0; n < 15 * 15; ++n) {
        const Point to{n % 15 - 7, n / 15 - 7};
        const bool steep = std::abs(to.y) > std::abs(to.x);
        const Vec2 end = toVec2(steep ? Point{to.y, to.x} : to);
        for (const auto& [id, error] :
             {std::pair{"aa.wu-line", 0.0}, {"line.grey levels=5", 0.125}, {"line.grey levels=256", 0.002}}) {
            std::map<std::int64_t, Vec2> sums;  // Ink, and its moment.
            for (const auto& [p, ink] : shadesOf(id + (" to=" + text(to)))) {
                Vec2& sum = sums[steep ? p.y : p.x];
                sum = sum + ink * Vec2{1, static_cast<double>(steep ? p.x : p.y)};
            }
            ASSERT_EQ(sums.size(), std::abs(end.x) + 1);
            for (const auto& [u, sum] : sums) {
                ASSERT_NEAR(sum.x, 1, 1e-6) << id << to;
                ASSERT_NEAR(sum.y, u == 0 ? 0 : static_cast<double>(u) * end.y / end.x, error + 1e-6) << id << to;
            }
        }
        ASSERT_EQ(pixelsOf("line.grey levels=2 to=" + text(to)), pixelsOf("line.bresenham to=" + text(to)));
    }
}

TEST(Shading, SkippingWhatIsOutOfSightChangesNothing) {
    for (const std::string id : {"aa.wu-line", "line.grey"}) {
        const Input input = inputOf(id + " from=-9000,3801 to=9000,-3790");
        Framebuffer drawn(20, 20);
        Framebuffer whole(20, 20);
        draw(input, drawn);
        run(input).pixels.drawOn(whole);
        for (int i = 0; i < 400; ++i)
            ASSERT_NEAR(drawn.at(i % 20, i / 20).alpha(), whole.at(i % 20, i / 20).alpha(), 1) << id;
    }
}

TEST(Shading, EachColumnOfWusCircleSumsToOne) {
    for (std::int64_t r = 0; r < 60; ++r) {
        Shades shades = shadesOf("aa.wu-circle radius=" + std::to_string(r));
        for (const auto& [p, ink] : Shades(shades))
            ASSERT_TRUE((shades[{p.y, -p.x}] == ink && shades[{p.y, p.x}] == ink)) << r;
        for (std::int64_t x = 0; x == 0 || 2 * (x + 1) * (x + 1) < r * r; ++x) {
            Vec2 sum;
            for (std::int64_t y = 0; y <= r + 1; ++y) sum = sum + shades[{x, y}] * Vec2{1, static_cast<double>(y)};
            ASSERT_NEAR(sum.x, 1, 1e-6) << r << " " << x;
            ASSERT_NEAR(sum.y, std::sqrt(r * r - x * x), 1e-5) << r << " " << x;
        }
    }
}

TEST(Shading, CoverageMatchesTheIntegralOverEachPixel) {
    Random random(41);
    for (int n = 0; n < 24; ++n) {
        const Point to = random.point(-4, 4);
        const double width = static_cast<double>(random.between(1, 5)) / 2;
        const std::string arguments = " to=" + text(to) + " width=" + std::to_string(width);
        Shades box = shadesOf("aa.area-line" + arguments);
        Shades weighted = shadesOf("aa.area-line filter=weighted" + arguments);
        Shades sampled = shadesOf("aa.supersample samples=16" + arguments);

        const double span = std::hypot(to.x, to.y);
        const double angle = std::atan2(to.y, to.x);
        const Vec2 along{std::cos(angle), std::sin(angle)};
        double total = 0;
        for (const auto& [pixel, ink] : box) {
            Vec2 integrals;
            for (int i = 0; i < 3600; ++i) {
                const Point cell{i % 60, i / 60};
                const Vec2 p = toVec2(pixel) + 1 / 60.0 * (toVec2(cell) - Vec2{29.5, 29.5});
                if (std::abs(dot(p, along) - span / 2) > (span + 1) / 2 || std::abs(cross(p, along)) > width / 2)
                    continue;
                integrals =
                    integrals + 1 / 3600.0 * Vec2{1, (cell.x / 20 == 1 ? 1.5 : 0.75) * (cell.y / 20 == 1 ? 1.5 : 0.75)};
            }
            ASSERT_NEAR(ink, integrals.x, 0.02) << arguments << pixel;
            ASSERT_NEAR(weighted[pixel], integrals.y, 0.02) << arguments << pixel;
            ASSERT_NEAR(sampled[pixel], integrals.x, 0.07) << arguments << pixel;
            total += ink;
        }
        ASSERT_NEAR(total, (span + 1) * width, 1e-5) << arguments;
    }
}

TEST(Shading, EachPixelShowsItsValue) {
    const auto trace = record(inputOf("aa.wu-line from=0,0 to=4,1"));
    const Scene scene = sceneAt(Player(*trace).seek(trace->lastStep()));
    std::vector<double> values;
    for (const CellValues::Cell& cell : scene.features.find<CellValues>()->cells) values.push_back(cell.value);
    EXPECT_EQ(values, (std::vector<double>{1, 0.75, 0.25, 0.5, 0.5, 0.25, 0.75, 1}));
}

}  // namespace
}  // namespace pixelstep::test
