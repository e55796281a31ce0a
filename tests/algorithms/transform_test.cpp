#include <complex>

#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

using Complex = std::complex<double>;

std::vector<Vec2> ringOf(const std::string& command) {
    return run(inputOf(command)).result.polygons->front();
}

TEST(Transform, EveryPairOfMovesMatchesTheDirectFormulas) {
    const Complex pivot(3, -2);
    const Complex turn = std::polar(1.0, 0.6 * std::acos(-1));
    const std::vector<std::pair<std::string, std::function<Complex(Complex)>>> moves{
        {"translate", [](Complex z) { return z + Complex(4, -7); }},
        {"rotate", [&](Complex z) { return pivot + turn * (z - pivot); }},
        {"scale", [](Complex z) { return Complex(3 - 2 * (z.real() - 3), -2 + 0.5 * (z.imag() + 2)); }},
        {"shear", [](Complex z) { return z + Complex(1.5 * (z.imag() + 2), -0.25 * (z.real() - 3)); }},
        {"reflect", [&](Complex z) { return pivot + turn * std::conj((z - pivot) / turn); }},
        {"none", [](Complex z) { return z; }}};
    Random random(51);
    for (const auto& [first, firstMove] : moves) {
        for (const auto& [second, secondMove] : moves) {
            const std::vector<Point> ring = random.polygon(-20, 20).front();
            const std::vector<Vec2> moved = ringOf(
                "transform.affine pivot=3,-2 angle=108 translate=4,-7 scale=-2,0.5 shear=1.5,-0.25 first=" + first +
                " second=" + second + " polygon=" + text({ring}));
            for (std::size_t i = 0; i < ring.size(); ++i) {
                const Complex expected = secondMove(firstMove({toVec2(ring[i]).x, toVec2(ring[i]).y}));
                ASSERT_LT(std::abs(Complex(moved[i].x, moved[i].y) - expected), 1e-11) << first << " " << second;
            }
        }
    }
}

TEST(Transform, TheLastStepSaysWhetherOrderMatters) {
    const auto lastLabel = [](const std::string& command) {
        const auto trace = record(inputOf(command));
        return std::string(trace->label(trace->lastStep()));
    };
    EXPECT_EQ(lastLabel("transform.affine"), "swap.differs");
    EXPECT_EQ(lastLabel("transform.affine example=commuting"), "swap.same");
    EXPECT_EQ(errorOf([] { ringOf("transform.affine first=scale scale=1e9,1e9"); }), "limit.moved-too-far");
    EXPECT_EQ(errorOf([] { ringOf("transform.affine scale=2"); }), "number-count");
}

TEST(Transform, TheWindowsCornersGoToTheViewports) {
    Random random(52);
    for (int n = 0; n < 100; ++n) {
        const Point low = random.point(-50, 0);
        const Point high = random.point(1, 50);
        const Point a = random.point(-50, 50);
        const Point b = random.point(-50, 50);
        const std::vector<Vec2> mapped =
            ringOf("transform.viewport window=" + text(high) + "," + text(low) + " viewport=" + text(a) + "," +
                   text(b) + " polygon=" + text({{low, {high.x, low.y}, high, {low.x, high.y}}}));
        const std::vector<Vec2> corners = cornersOf(Rect::around(toVec2(a), toVec2(b)));
        for (std::size_t i = 0; i < 4; ++i) ASSERT_LT(length(mapped[i] - corners[i]), 1e-11);
    }
    EXPECT_EQ(ringOf("transform.viewport window=0,0,2,2 viewport=0,0,8,4 aspect=keep polygon=0,0 2,0 2,2"),
              (std::vector<Vec2>{{2, 0}, {6, 0}, {6, 4}}));
    EXPECT_EQ(errorOf([] { inputOf("transform.viewport window=1,1,1,5"); }), "flat-window");
}

}  // namespace
}  // namespace pixelstep::test
