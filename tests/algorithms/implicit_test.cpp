#include <map>

#include "core/base/error.hpp"
#include "core/describing/registry.hpp"
#include "support/curve_oracle.hpp"

namespace pixelstep::test {
namespace {

/// A tilted ellipse, as a formula and by its parameter.
struct Oval {
    Vec2 center;
    Vec2 radii;
    Vec2 axis;

    explicit Oval(Random& random) : center(0.1 * toVec2(random.point(-20, 20))), radii(toVec2(random.point(7, 16))) {
        constexpr std::array<Vec2, 4> axes{{{1, 0}, {0.6, 0.8}, {0.96, -0.28}, {0.8, 0.6}}};
        axis = axes[random.between(0, 3)];
    }

    Vec2 at(double share) const {
        const double angle = 2 * std::acos(-1) * share;
        return center + radii.x * std::cos(angle) * axis + radii.y * std::sin(angle) * Vec2{-axis.y, axis.x};
    }
    std::string arguments() const {
        const auto n = [](double number) { return "(" + std::to_string(number) + ")"; };
        const std::string x = "(x-" + n(center.x) + ")";
        const std::string y = "(y-" + n(center.y) + ")";
        return " window=-20,-20,20,20 formula=((" + x + "*" + n(axis.x) + "+" + y + "*" + n(axis.y) + ")/" +
               n(radii.x) + ")^2+((" + y + "*" + n(axis.x) + "-" + x + "*" + n(axis.y) + ")/" + n(radii.y) + ")^2-1";
    }
};

double distanceTo(const std::vector<Vec2>& path, Vec2 p) {
    double nearest = HUGE_VAL;
    for (std::size_t i = 1; i < path.size(); ++i) {
        if (std::abs(path[i].x - p.x) < 2)
            nearest = std::min(nearest, length(Segment{path[i - 1], path[i]}.nearestTo(p) - p));
    }
    return nearest;
}

std::string endingOf(const std::string& command) {
    return run(inputOf(command)).result.facts.front().value.as<Word>()->key;
}

TEST(Implicit, PixelFollowersGoAllRoundRandomEllipses) {
    Random random(71);
    for (int n = 0; n < 60; ++n) {
        const Oval oval(random);
        const std::vector<Vec2> samples = samplesOf([&](double share) { return oval.at(share); }, 800);
        ASSERT_EQ(endingOf("curve.implicit" + oval.arguments()), "closed") << oval.arguments();
        ASSERT_TRUE(followsCurve(pixelSetOf("curve.implicit" + oval.arguments()), samples, 0.57, 1.1))
            << oval.arguments();

        const std::vector<Point> zigzag = pixelsOf("curve.plus-minus" + oval.arguments());
        ASSERT_EQ(endingOf("curve.plus-minus" + oval.arguments()), "closed") << oval.arguments();
        ASSERT_TRUE(followsCurve({zigzag.begin(), zigzag.end()}, samples, 1.07, 1.1)) << oval.arguments();
        for (std::size_t i = 1; i < zigzag.size(); ++i) {
            ASSERT_EQ(dot(zigzag[i] - zigzag[i - 1], zigzag[i] - zigzag[i - 1]), 1) << oval.arguments();
            ASSERT_LT(distanceTo(samples, toVec2(zigzag[i])), 1.001) << oval.arguments();
        }
    }
}

TEST(Implicit, ChordFollowersStayWithinTheTolerance) {
    Random random(72);
    for (int n = 0; n < 30; ++n) {
        const Oval oval(random);
        const std::vector<Vec2> samples = samplesOf([&](double share) { return oval.at(share); }, 800);
        for (const std::string id : {"curve.tangent-normal", "curve.adaptive"}) {
            const std::vector<Segment> chords =
                *run(inputOf(id + " tolerance=0.05" + oval.arguments())).result.segments;
            ASSERT_EQ(chords.back().to, chords.front().from) << id << oval.arguments();
            double area = 0;
            for (const Segment& chord : chords) {
                area += cross(chord.from, chord.to) / 2;
                ASSERT_LE(distanceTo(samples, chord.at(id == "curve.adaptive" ? 0.45 : 0)), 0.05)
                    << id << oval.arguments();
            }
            ASSERT_NEAR(area / (std::acos(-1) * oval.radii.x * oval.radii.y), 1, 0.05) << id << oval.arguments();
        }
    }
    const std::vector<double> steps =
        valuesAt("curve.adaptive formula=(x/14)^2+(y/4)^2-1 tolerance=0.05", "chord", "h");
    EXPECT_GT(*std::max_element(steps.begin(), steps.end()), 4 * steps.front());
}

TEST(Implicit, AwkwardCurvesEndWithAMessage) {
    for (const std::string id : {"curve.implicit", "curve.plus-minus", "curve.tangent-normal", "curve.adaptive"}) {
        EXPECT_EQ(endingOf(id + " example=wave"), "border") << id;
        EXPECT_EQ(endingOf(id + " example=crossing"), "singular") << id;
        EXPECT_EQ(endingOf(id + " formula=8*y^2-x^3 start=8,8"), "singular") << id;
        for (const char* formula : {"x^2+y^2", "0", "sqrt(-1)", "1/(x-0.3)", "1/0"})
            EXPECT_EQ(endingOf(id + " formula=" + formula), "no-curve") << id << formula;
        for (const char* formula :
             {"x*y", "sin(x*y)", "sin(1/x)-y", "tan(x)-y", "exp(x^3)-y", "ln(x)-y", "abs(x)+abs(y)-5", "1e300*x*y-1"}) {
            EXPECT_LE(pixelsOf(id + " formula=" + formula).size(), 31 * 23) << id << formula;
        }
    }
}

TEST(Implicit, FormulasAreReadAsPeopleWriteThemAndMarkedWhereWrong) {
    const auto inputWith = [](const std::string& formula) {
        return Input(findAlgorithm("curve.implicit"), {"formula=" + formula});
    };
    for (const char* formula :
         {"x² + y² = 100", "Ｘ＊＊２＋ｙ^2 − 100", "x·x\n+ y×y = 10^2", "100 = -(-x^2) + y^2 + 0*π"}) {
        const std::vector<Point> pixels = run(inputWith(formula)).pixels.finalPixels();
        EXPECT_TRUE(samePixels({pixels.begin(), pixels.end()}, pixelSetOf("circle.midpoint radius=10"))) << formula;
    }
    for (const auto& [formula, marked] : std::map<std::string, std::string>{{"x^2 + z", "x^2 + ▶z"},
                                                                            {"2x + y", "2▶x + y"},
                                                                            {"x + * y", "x + ▶* y"},
                                                                            {"(x + y", "(x + y▶"},
                                                                            {"x = y +", "x = y +▶"},
                                                                            {"x = y = 1", "x = y ▶= 1"},
                                                                            {"x, y", "x▶, y"},
                                                                            {"x + 圆", "x + ▶圆"},
                                                                            {"", "▶"},
                                                                            {"x + y)", "x + y▶)"}}) {
        try {
            inputWith(formula);
            ADD_FAILURE() << formula;
        } catch (const InputError& error) {
            EXPECT_EQ(error.arguments().front(), marked);
        }
    }
}

TEST(Implicit, EachContourClosesOrMeetsTheBorder) {
    Random random(73);
    for (int n = 0; n < 60; ++n) {
        const Point waves = random.point(1, 9);
        const std::string field = "sin(x*" + std::to_string(waves.x) + "/3)*cos(y+x/" + std::to_string(waves.y) + ")";
        // Rounded values put samples exactly on the level.
        const std::string command = "curve.contour window=-7,-5,6,5 cell=1 levels=0 1 formula=" +
                                    (n % 2 == 0 ? "rint(2*" + field + ")" : "2*" + field);
        std::map<std::pair<double, double>, int> balance;
        const Result result = run(inputOf(command)).result;
        for (const Segment& piece : *result.segments) {
            ++balance[{piece.from.x, piece.from.y}];
            --balance[{piece.to.x, piece.to.y}];
        }
        ASSERT_FALSE(balance.empty());
        for (const auto& [p, loose] : balance)
            ASSERT_TRUE(loose == 0 || p.first == -7 || p.first == 6 || std::abs(p.second) == 5) << command;
    }
    // Neither branch of a hyperbola crosses an asymptote.
    const Result saddle = run(inputOf("curve.contour example=saddle")).result;
    for (const Segment& piece : *saddle.segments) {
        EXPECT_NEAR(std::abs((piece.from.x - 1) * (piece.from.y - 1)), 0.5, 1e-12);
        EXPECT_TRUE((piece.from.x > 1) == (piece.to.x > 1) && (piece.from.y > 1) == (piece.to.y > 1));
    }
}

TEST(PixelCurve, ImplicitFormsStayWithinAPixel) {
    Random random(74);
    for (int n = 0; n < 500; ++n) {
        const std::vector<Point> control = randomPoints(random, n % 5 == 0 ? 3 : 4, n % 3 == 0 ? 3 : 20);
        const std::string command = "curve.implicit-bezier points=" + text({control});
        const PixelSet pixels = pixelSetOf(command);
        ASSERT_TRUE(followsCurve(pixels, samplesOf([&](double u) { return bernsteinSum(control, u); }, 500), 0.63, 1.6))
            << command;
        ASSERT_TRUE(pixels.contains(control.front()) && pixels.contains(control.back())) << command;
    }
    for (int n = 0; n < 40; ++n) {
        const std::vector<Point> control = randomPoints(random, 6, n % 3 == 0 ? 3 : 15);
        const int degree = 2 + n % 2;
        const std::string command = "curve.implicit-bspline degree=" + std::to_string(degree) +
                                    (n % 4 < 2 ? " knots=clamped" : "") + " points=" + text({control});
        ASSERT_TRUE(followsCurve(pixelSetOf(command),
                                 samplesOf([&](double u) { return basisSum(control, {}, degree, n % 4 < 2, u); }), 0.63,
                                 1.6))
            << command;
    }
}

TEST(PixelCurve, TheSignDecidesExceptBesideASingularPoint) {
    for (const char* points :
         {"0,0 5,20 25,20 30,0", "0,0 10,20 24,4", "0,0 500,2000 2500,2000 3100,0", "0,0 3,1 6,2 9,3"}) {
        EXPECT_EQ(valuesAt(std::string("curve.implicit-bezier points=") + points, "solve", "F").size(), 0) << points;
    }
    const std::string loop = "curve.implicit-bezier points=0,0 400,200 -100,200 300,0";
    EXPECT_LT(valuesAt(loop, "solve", "F").size(), valuesAt(loop, "sign", "F").size() / 20);
}

TEST(PixelCurve, DifferencesGiveExactlyTheRoundedSamples) {
    Random random(75);
    for (int round = 0; round < 400; ++round) {
        const std::vector<Point> control = randomPoints(random, random.between(2, 4), round % 2 == 0 ? 3 : 25);
        const std::string arguments = " points=" + text({control}) + (round % 4 == 0 ? " steps=control" : "");
        const std::int64_t n =
            run(inputOf("curve.forward-difference" + arguments)).result.facts.front().value.integer();
        PixelSet expected;
        for (std::int64_t i = 0; i <= n; ++i) {
            std::vector<Point> points = control;
            std::int64_t scale = 1;
            for (; points.size() > 1; points.pop_back(), scale *= n) {
                for (std::size_t k = 0; k + 1 < points.size(); ++k) points[k] = (n - i) * points[k] + i * points[k + 1];
            }
            const auto nearest = [&](std::int64_t v) { return (2 * v + 201 * scale) / (2 * scale) - 100; };
            expected.insert({nearest(points[0].x), nearest(points[0].y)});
        }
        ASSERT_TRUE(isConnected(expected)) << arguments;
        for (const char* id : {"curve.forward-difference", "curve.double-step"})
            ASSERT_TRUE(samePixels(pixelSetOf(id + arguments), expected)) << id << arguments;
        if (round % 4 == 0) continue;

        const PixelBox window = PixelBox::around(random.point(-12, 12), random.point(-12, 12));
        std::erase_if(expected, [&](Point p) { return !window.contains(p); });
        ASSERT_TRUE(samePixels(
            pixelSetOf("clip.curve window=" + text(window.low()) + "," + text(window.high()) + arguments), expected))
            << arguments;
    }
}

TEST(PixelCurve, LargeCurvesEndOnTheirLastPointOrAreRefused) {
    for (const std::string id : {"curve.forward-difference", "curve.double-step", "curve.implicit-bezier"}) {
        EXPECT_EQ(pixelsOf(id + " points=1e9,0 999840000,160000 1e9,160000 999990000,7").back(),
                  (Point{999'990'000, 7}))
            << id;
        EXPECT_TRUE(errorOf([&] { inputOf(id + " points=-1e9,0 0,1e9 1e9,0"); }).starts_with("limit.")) << id;
        EXPECT_EQ(errorOf([&] { inputOf(id + " points=0,0 1,1 2,0 3,1 4,0"); }), "above-cubic") << id;
    }
}

}  // namespace
}  // namespace pixelstep::test
