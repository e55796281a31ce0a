#include "core/tracing/player.hpp"
#include "study/handles.hpp"
#include "support/curve_oracle.hpp"

namespace pixelstep::test {
namespace {

/// The first argument of each step on a pseudocode line.
std::vector<Vec2> pointsAt(const std::string& command, const char* line) {
    const auto trace = record(inputOf(command));
    Player player(*trace);
    std::vector<Vec2> points;
    for (std::size_t step = 0; step < trace->steps.size(); ++step) {
        if (player.seek(step).is(line)) points.push_back(player.now().arguments()[0].point());
    }
    return points;
}

TEST(Curve, BezierMatchesTheBernsteinSum) {
    Random random(11);
    for (int n = 0; n < 80; ++n) {
        const std::vector<Point> control = randomPoints(random, random.between(2, 9), n % 2 == 0 ? 2 : 15);
        const std::string command = "curve.de-casteljau t=0.37 points=" + text({control});
        const PixelSet pixels = pixelSetOf(command);
        ASSERT_LT(length(pointsAt(command, "point")[0] - bernsteinSum(control, 0.37)), 1e-10) << command;
        ASSERT_TRUE(followsCurve(pixels, samplesOf([&](double u) { return bernsteinSum(control, u); }), 0.6, 1.6))
            << command;
        ASSERT_TRUE(pixels.contains(control.front()) && pixels.contains(control.back())) << command;
    }
}

TEST(Curve, SplinesMatchTheBasisSum) {
    Random random(12);
    for (int n = 0; n < 60; ++n) {
        const auto degree = static_cast<int>(random.between(1, 4));
        const std::vector<Point> control = randomPoints(random, degree + random.between(1, 3), 8);
        const bool clamped = n % 4 < 2;
        std::vector<double> weights;
        std::string command = n % 2 == 0 ? "curve.bspline" : "curve.nurbs weights=";
        while (n % 2 == 1 && weights.size() < control.size()) {
            weights.push_back(static_cast<double>(random.between(1, 3)));
            command += std::to_string(weights.back()) + " ";
        }
        command += " t=0.37 degree=" + std::to_string(degree) + (clamped ? " knots=clamped" : "") +
                   " points=" + text({control});
        const auto curve = [&](double share) { return basisSum(control, weights, degree, clamped, share); };
        ASSERT_LT(length(pointsAt(command, "point")[0] - curve(0.37)), 1e-10) << command;
        ASSERT_TRUE(followsCurve(pixelSetOf(command), samplesOf(curve), 0.6, 1.6)) << command;
        ASSERT_TRUE(!clamped || pixelSetOf(command).contains(control.back())) << command;
    }
}

TEST(Curve, TheNurbsCircleIsExact) {
    const std::vector<Vec2> points = pointsAt("curve.nurbs example=circle", "plot");
    EXPECT_TRUE(samePixels(pixelSetOf("curve.nurbs example=circle"), pixelSetOf("circle.midpoint radius=12")));
    for (const Vec2 point : points) EXPECT_NEAR(length(point), 12, 1e-12);
}

TEST(Curve, BothInterpolationsPassThroughThePointsWithContinuousCurvature) {
    Random random(13);
    for (int n = 0; n < 60; ++n) {
        const std::vector<Point> points = randomPoints(random, random.between(2, 7), n % 2 == 0 ? 2 : 15);
        const std::string arguments = " points=" + text({points});
        std::vector<Vec2> tangents = pointsAt("curve.cubic-spline" + arguments, "substitute");
        std::vector<Vec2> control = pointsAt("curve.bspline-fit" + arguments, "substitute");
        std::reverse(tangents.begin(), tangents.end());
        std::reverse(control.begin(), control.end());

        // The second derivative of each Hermite span at its two ends, and the B-spline's at its joints.
        Vec2 arriving;
        std::vector<Vec2> samples;
        for (std::size_t i = 0; i + 1 < points.size(); ++i) {
            const Vec2 chord = toVec2(points[i + 1] - points[i]);
            const Vec2 leaving = 6.0 * chord - 4.0 * tangents[i] - 2.0 * tangents[i + 1];
            ASSERT_LT(length(leaving - arriving), 1e-9) << arguments;
            ASSERT_LT(length(6.0 * (toVec2(points[i]) - control[i]) - leaving), 1e-9) << arguments;
            arriving = 2.0 * tangents[i] + 4.0 * tangents[i + 1] - 6.0 * chord;
            const auto taylor = [&](double u) {
                return toVec2(points[i]) + u * tangents[i] + u * u / 2 * leaving + u * u * u / 6 * (arriving - leaving);
            };
            for (const Vec2 sample : samplesOf(taylor, 400)) samples.push_back(sample);
        }
        ASSERT_LT(length(arriving), 1e-9) << arguments;
        for (const char* id : {"curve.cubic-spline", "curve.bspline-fit"}) {
            const PixelSet pixels = pixelSetOf(id + arguments);
            ASSERT_TRUE(followsCurve(pixels, samples, 0.6, 1.6)) << id << arguments;
            for (const Point point : points) ASSERT_TRUE(pixels.contains(point)) << id << arguments;
        }
    }
}

TEST(Curve, OnePointMovesAllOfABezierCurveButPartOfABspline) {
    const auto shift = [](const std::string& command) {
        const std::string rest = " 18,16 25,2 31,16 38,2 44,14";
        return length(pointsAt(command + " points=0,0 5,14 12,2" + rest, "point")[0] -
                      pointsAt(command + " points=0,0 5,14 12,-20" + rest, "point")[0]);
    };
    for (const char* t : {"0.05", "0.5", "0.65", "0.95"}) EXPECT_GT(shift(std::string("curve.de-casteljau t=") + t), 0);
    EXPECT_GT(shift("curve.bspline t=0.5"), 0);
    for (const char* t : {"0.65", "0.95"}) EXPECT_EQ(shift(std::string("curve.bspline t=") + t), 0);

    const auto ghostEnd = [](const std::string& id) {
        const auto trace = record(inputOf(id + " example=nudge"));
        const Scene scene = sceneAt(Player(*trace).now());
        for (const Mark& mark : scene.all()) {
            if (mark.role == Role::Active && mark.isDashed) return mark.points.back().x;
        }
        return 0.0;
    };
    EXPECT_EQ(ghostEnd("curve.de-casteljau"), 44);
    EXPECT_NEAR(ghostEnd("curve.bspline"), 25, 1);
}

TEST(Curve, AwkwardInputGetsTheRightResultOrAMessage) {
    EXPECT_EQ(pixelsOf("curve.de-casteljau example=repeated").back(), (Point{50, 10}));
    EXPECT_TRUE(isConnected(pixelSetOf("curve.de-casteljau example=repeated")));
    EXPECT_EQ(pixelsOf("curve.de-casteljau example=point").size(), 1);
    for (const auto& [command, error] : std::vector<std::pair<std::string, std::string>>{
             {"curve.de-casteljau points=1,1", "too-few-points"},
             {"curve.bspline points=0,0 1,1 2,0", "too-few-for-degree"},
             {"curve.bspline knot-vector=0 1 2", "knots.count"},
             {"curve.bspline knot-vector=0 1 2 3 4 5 6 7 9 8", "knots.order"},
             {"curve.bspline knot-vector=0 0 0 1 1 1 1 2 2 2", "knots.no-span"},
             {"curve.bspline degree=1 knot-vector=0 1 2 3 3 4 5 6", "knots.break"},
             {"curve.nurbs weights=1 2", "weight-count"}}) {
        EXPECT_EQ(errorOf([&, &line = command] { inputOf(line); }), error) << command;
    }
}

TEST(Curve, OnlyTheVisiblePartOfAHugeCurveIsWorkedOut) {
    Framebuffer picture(100, 100);
    draw(inputOf("curve.de-casteljau points=-1e9,50 0,50 1e9,50"), picture);
    EXPECT_EQ(std::ranges::count(picture.pixels(), defaultPen), 100);
}

TEST(Curve, WeightsFollowTheirPointsWhenOneIsAddedOrRemoved) {
    Input input = inputOf("curve.nurbs example=hyperbola");
    EXPECT_FALSE(placeOnOutline(input, {12, 0}, 1)) << "a chain has no closing edge";
    input = withVertexAdded(input, *placeOnOutline(input, {6, 10}, 1));
    EXPECT_EQ(input.text("weights"), "1 1 2 1");
    EXPECT_EQ(withVertexRemoved(input, handlesOf(input)[0]).text("weights"), "1 2 1");
}

}  // namespace
}  // namespace pixelstep::test
