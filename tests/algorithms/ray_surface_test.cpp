// Ray tracing, constructive solid geometry, and surfaces.

#include <glm/common.hpp>
#include <thread>

#include "algorithms/ray/csg.hpp"
#include "algorithms/ray/whitted.hpp"
#include "core/tracing/player.hpp"
#include "study/background_run.hpp"
#include "support/space_oracle.hpp"

namespace pixelstep::test {
namespace {

using namespace space;

struct Traced {
    Vec3 color;
    std::vector<CastRay> tree;
};

/// Under one light from straight above.
Traced traceIn(const World& world, const Ray& ray, int depth = 5) {
    Framebuffer nowhere;
    SilentTracer<Framebuffer> silent(nowhere);
    const Lighting lighting{{{0, 1, 0}}, 0.2, 0.7, 0, 1};
    Traced traced{};
    traced.color = RayTracer(world, lighting, depth, silent, &traced.tree).trace(ray);
    return traced;
}

World oneSphere(const Material& material) {
    World world;
    world.spheres = {{{0, 0, 0}, 0.5, material, {"matt"}}};
    return world;
}

TEST(RayTracing, AShadowIsTheSpheresDiscAndGlassDimsItTwice) {
    for (const double transparency : {0.0, 0.8}) {
        World world = oneSphere({Vec3(1), 0, transparency, 1.5});
        world.floorHeight = -1;
        // Both points are on one light square, whose red is 1.
        const auto redAt = [&](double x, double z) { return traceIn(world, {{x, -0.9, z}, {0, -1, 0}}).color.x; };
        EXPECT_NEAR(redAt(0.35, 0.35), 0.2 + 0.7 * transparency * transparency, 1e-12);
        EXPECT_NEAR(redAt(0.36, 0.36), 0.9, 1e-12);
    }
}

TEST(RayTracing, AMirrorShowsTheSkyInTheReflectedDirection) {
    // It strikes 45° from the normal, and so leaves straight up.
    const Traced traced = traceIn(oneSphere({Vec3(1), 1}), {{-3, std::sqrt(0.125), 0}, {1, 0, 0}});
    EXPECT_LT(glm::length(traced.color - World::skyAlong({0, 1, 0})), 1e-9);
}

TEST(RayTracing, GlassTurnsARayByTwiceTheDifferenceOfItsAngles) {
    for (const double height : {0.0, 0.1, 0.3, 0.49}) {
        const Traced traced = traceIn(oneSphere({Vec3(1), 0, 1, 1.5}), {{-3, height, 0}, {1, 0, 0}});
        const Vec3 leaving = traced.tree.back().ray.direction;
        EXPECT_NEAR(std::atan2(-leaving.y, leaving.x), 2 * (std::asin(2 * height) - std::asin(2 * height / 1.5)), 1e-9);
    }
}

TEST(RayTracing, ABubbleReflectsTotallyBeyondTheCriticalAngle) {
    for (const auto& [height, kind] : {std::pair{0.37, CastRay::Kind::Refracted}, {0.38, CastRay::Kind::Reflected}}) {
        EXPECT_EQ(traceIn(oneSphere({Vec3(1), 0, 1, 0.75}), {{-3, height, 0}, {1, 0, 0}}).tree.back().kind, kind);
    }
}

TEST(RayTracing, DepthEndsAnEndlessBounce) {
    EXPECT_EQ(traceIn(oneSphere({Vec3(1), 1}), {{0, 0, 0}, {1, 0, 0}}, 6).tree.size(), 7);
}

/// A random tree as text, and as a test of whether it holds a point.
struct RandomSolid {
    std::string text;
    std::function<bool(Vec3)> holds;
};

RandomSolid randomSolid(Random& random, int levels) {
    if (levels > 0) {
        const RandomSolid a = randomSolid(random, levels - 1);
        const RandomSolid b = randomSolid(random, static_cast<int>(random.between(0, levels - 1)));
        const char operation = "+&-+-"[random.between(0, 4)];
        return {"(" + a.text + operation + b.text + ")", [=](Vec3 p) {
                    if (operation == '+') return a.holds(p) || b.holds(p);
                    return a.holds(p) && (operation == '&' ? b.holds(p) : !b.holds(p));
                }};
    }
    // Whole sizes and places make many faces coincide.
    const Point at = random.point(-1, 1);
    const auto kind = random.between(0, 3);
    const std::array names{"box(2,4,2)", "sphere(2)", "cylinder(1,4)", "cylinderx(2,2)"};
    return {names[kind] + (" at(" + text(at) + ",0)"), [=](Vec3 p) {
                p = glm::abs(p - Vec3(at.x, at.y, 0));
                return std::array{p.x < 1 && p.y < 2 && p.z < 1, glm::length(p) < 2,
                                  std::hypot(p.x, p.z) < 1 && p.y < 2, std::hypot(p.y, p.z) < 2 && p.x < 1}[kind];
            }};
}

TEST(Csg, IntervalsHoldExactlyThePointsOfTheSolid) {
    Random random(7);
    Framebuffer nowhere;
    SilentTracer<Framebuffer> silent(nowhere);
    const auto anyVector = [&] {
        return Vec3(random.between(-999, 999), random.between(-999, 999), random.between(-999, 999)) / 701.0;
    };
    for (int round = 0; round < 100; ++round) {
        const RandomSolid solid = randomSolid(random, 3);
        const Input input = inputOf("ray.csg solid=" + solid.text);
        for (int i = 0; i < 10; ++i) {
            const Ray ray{anyVector(), i == 0 ? Vec3(0, 1, 0) : glm::normalize(anyVector())};
            std::vector<Crossings> found;
            classify(input.asset<Solid>("solid"), ray, found, silent);
            for (int sample = -30; sample <= 30; ++sample) {
                const double t = sample * 0.1301 + 0.00017;
                const auto before =
                    std::count_if(found.back().begin(), found.back().end(), [&](Crossing c) { return c.t < t; });
                ASSERT_EQ(before % 2 == 1, solid.holds(ray.at(t))) << solid.text;
            }
        }
    }
}

TEST(Csg, TheBoreIsOpenAndCoincidentFacesLeaveNoSkin) {
    const Framebuffer block = pictureFrom(inputOf("ray.csg pitch=90 yaw=0"));
    EXPECT_TRUE(block.at(16, 16) == transparent);
    EXPECT_FALSE(block.at(24, 16) == transparent);
    EXPECT_EQ(factIn(run(inputOf("ray.csg example=nothing-left")).result, "hits"), 0);
}

TEST(Csg, ABadTreeIsRefusedWithItsCause) {
    for (const auto& [tree, key] : {std::pair<std::string, const char*>{"cone(1)", "solid.expected-solid"},
                                    {"box(1,1,1) -", "solid.expected-solid"},
                                    {"box(1,1,1) sphere(1)", "solid.expected"},
                                    {"(sphere(1)", "solid.expected"},
                                    {"box(1,2)", "solid.arguments"},
                                    {"sphere(-1)", "out-of-range"},
                                    {std::string(100000, '('), "limit.solids"}}) {
        EXPECT_EQ(errorOf([text = tree] { inputOf("ray.csg solid=" + text); }), key) << tree.substr(0, 30);
    }
}

/// The samples of a surface on a random 4 × 5 net, against a formula in that net.
void expectSurface(const std::string& command,
                   const std::function<Vec3(const std::vector<Vec3>&, double, double)>& formula) {
    Random random(8);
    std::vector<Vec3> net;
    std::string numbers;
    for (int i = 0; i < 20; ++i) {
        net.emplace_back(random.between(-2, 2), random.between(-2, 2), random.between(-2, 2));
        for (int axis = 0; axis < 3; ++axis) numbers += std::to_string(net.back()[axis]) + " ";
    }
    const auto trace = record(inputOf(command + " columns=5 divisions=6 net=" + numbers));
    Player player(*trace);
    int samples = 0;
    for (std::size_t step = 0; step < trace->steps.size(); ++step) {
        const Moment& now = player.seek(step);
        if (!now.is("point")) continue;
        ++samples;
        // The trace gives points to two decimals.
        EXPECT_LT(glm::length(toVec3(now["S"]) - formula(net, now["u"].number(), now["v"].number())), 0.009) << command;
    }
    EXPECT_EQ(samples, 49);
}

double bernstein(int i, int count, double t) {
    return std::tgamma(count) / std::tgamma(i + 1) / std::tgamma(count - i) * std::pow(t, i) *
           std::pow(1 - t, count - 1 - i);
}

Vec3 basisSum(const std::vector<Vec3>& net, double u, double v, const std::function<double(int, int, double)>& basis) {
    Vec3 sum(0);
    for (int i = 0; i < 20; ++i) sum += basis(i % 5, 5, u) * basis(i / 5, 4, v) * net[i];
    return sum;
}

double coxDeBoor(const std::vector<double>& knots, int i, int degree, double x) {
    if (degree == 0) return knots[i] <= x && x < knots[i + 1] ? 1 : 0;
    const auto ramp = [&](int j) {
        return knots[j + degree] == knots[j] ? 0 : (x - knots[j]) / (knots[j + degree] - knots[j]);
    };
    return ramp(i) * coxDeBoor(knots, i, degree - 1, x) + (1 - ramp(i + 1)) * coxDeBoor(knots, i + 1, degree - 1, x);
}

TEST(Surfaces, BezierIsTheBernsteinSum) {
    expectSurface("surface.bezier", [](const auto& net, double u, double v) { return basisSum(net, u, v, bernstein); });
}

TEST(Surfaces, BSplineIsTheBasisSum) {
    for (const int degree : {1, 2, 3}) {
        for (const bool isClamped : {false, true}) {
            const auto basis = [&](int i, int count, double t) {
                std::vector<double> knots;
                for (int k = 0; k <= count + degree; ++k) knots.push_back(isClamped ? std::clamp(k, degree, count) : k);
                return coxDeBoor(knots, i, degree, degree + std::min(t, 1 - 1e-12) * (count - degree));
            };
            expectSurface("surface.bspline degree=" + std::to_string(degree) + (isClamped ? " knots=clamped" : ""),
                          [&](const auto& net, double u, double v) { return basisSum(net, u, v, basis); });
        }
    }
    EXPECT_EQ(errorOf([] { inputOf("surface.bspline degree=4"); }), "surface-degree");
    EXPECT_EQ(errorOf([] { inputOf("surface.bezier columns=5"); }), "net");
}

TEST(Surfaces, CoonsIsTheBooleanSumOfTheBezierBorders) {
    expectSurface("surface.coons", [](const auto& net, double u, double v) {
        const auto at = [&](double s, double t) { return basisSum(net, s, t, bernstein); };
        return (1 - v) * (at(u, 0) - (1 - u) * net[0] - u * net[4]) + v * (at(u, 1) - (1 - u) * net[15] - u * net[19]) +
               (1 - u) * at(0, v) + u * at(1, v);
    });
}

TEST(BackgroundRun, KeepsTheOldRunUntilTheLatestRequestIsReady) {
    Session session(inputOf("ray.trace size=8x8"));
    BackgroundRun background;
    background.request(session, inputOf("ray.trace size=1500x1500"));
    ASSERT_TRUE(background.isBusy());
    EXPECT_EQ(session.input().text("size"), "8x8");
    EXPECT_EQ(background.wanted(session).text("size"), "1500x1500");
    while (background.progress() == 0) std::this_thread::yield();
    background.cancel();
    EXPECT_EQ(background.wanted(session).text("size"), "8x8");

    background.request(session, inputOf("ray.trace size=1500x1500"));
    background.request(session, inputOf("ray.trace size=20x20"), BackgroundRun::Arrival::AtEnd);
    for (; background.isBusy(); std::this_thread::yield()) background.poll(session);
    EXPECT_EQ(session.input().text("size"), "20x20");
    EXPECT_TRUE(session.now().isLast());
}

}  // namespace
}  // namespace pixelstep::test
