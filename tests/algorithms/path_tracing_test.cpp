#include "algorithms/ray/path.hpp"
#include "support/space_oracle.hpp"

namespace pixelstep::test {
namespace {

using namespace space;

Vec3 meanAlong(const Room& room, const PathRules& rules, const Ray& ray, int samples) {
    Framebuffer nowhere;
    SilentTracer<Framebuffer> silent(nowhere);
    Vec3 sum(0);
    for (int sample = 0; sample < samples; ++sample) {
        Dice dice(7, {sample % 1000, sample / 1000}, 1);
        sum += followPath(room, rules, ray, dice, path::Story(silent, nullptr));
    }
    return sum / static_cast<double>(samples);
}

TEST(PathTracing, WhiteThingsVanishInAFurnace) {
    const Framebuffer picture = pictureFrom(inputOf("ray.path example=furnace"));
    // 255 · 0.5^(1/2.2) is 186.1.
    for (const Color color : picture.pixels()) ASSERT_EQ(color, Color::rgba(186, 186, 186));
}

TEST(PathTracing, RussianRouletteKeepsTheFurnacesMean) {
    const Ray intoTheCrease{{0.35, -0.3, 2}, glm::normalize(Vec3(0, -0.5, -1.55))};
    ASSERT_TRUE(Room::furnace().firstHit(intoTheCrease));
    EXPECT_NEAR(meanAlong(Room::furnace(), {.depth = 64, .survival = 0.8}, intoTheCrease, 40'000).x, 0.5, 0.015);
}

TEST(PathTracing, DirectLightIsTheLampsFormFactor) {
    // Under the middle of a square lamp, each quarter has the form factor (1/π) s atan s, with s = a / √(a² + h²).
    Room room = Room::cornellBox();
    room.panels.resize(1);
    room.ball.center = {0, -9, 0};
    const double s = 0.3 / std::hypot(0.3, 1.59);
    const double expected = 0.75 * 9 * 4 * s * std::atan(s) / M_PI;
    for (const bool seeksLamp : {true, false}) {
        const Vec3 found =
            meanAlong(room, {.depth = 1, .seeksLamp = seeksLamp}, {{0, 0, 0}, {0, -1, 0}}, seeksLamp ? 2000 : 100'000);
        EXPECT_NEAR(found.x, expected, seeksLamp ? 0.001 : 0.015);
    }
}

TEST(PathTracing, SeekingTheLampChangesOnlyTheNoiseAndWallsLendTheirColour) {
    const Ray byTheRedWall{{-0.7, 0, 0.4}, {0, -1, 0}};
    const Vec3 sought = meanAlong(Room::cornellBox(), {}, byTheRedWall, 20'000);
    EXPECT_LT(glm::length(sought - meanAlong(Room::cornellBox(), {.seeksLamp = false}, byTheRedWall, 100'000)), 0.025);
    EXPECT_GT(sought.x, 1.15 * sought.y);
}

TEST(PathTracing, TheSameSeedGivesTheSamePictureAndSixteenTimesTheSamplesAQuarterOfTheNoise) {
    const auto noiseWith = [](int samples) {
        const std::string command = "ray.path size=24x24 distance=0.5 depth=1 samples=" + std::to_string(samples);
        const std::vector<Color> a = pictureFrom(inputOf(command)).pixels();
        const std::vector<Color> b = pictureFrom(inputOf(command + " seed=2")).pixels();
        EXPECT_EQ(a, pictureFrom(inputOf(command)).pixels());
        double squares = 0;
        for (std::size_t i = 0; i < a.size(); ++i)
            squares += std::pow(std::pow(a[i].red(), 2.2) - std::pow(b[i].red(), 2.2), 2);
        return std::sqrt(squares);
    };
    EXPECT_NEAR(noiseWith(8) / noiseWith(128), 4, 1.2);
}

TEST(PathTracing, DiceAreSplitMix64) {
    // Its first number from the state 0 is well known.
    EXPECT_EQ(Dice(0, {0, 0}, 0).roll(), std::ldexp(0xe220a8397b1dcdafU >> 11U, -53));
}

TEST(PathTracing, EndlessWorkIsRefusedAtOnce) {
    EXPECT_EQ(errorOf([] { run(inputOf("ray.path size=1000x1000 samples=4096")); }), "limit.paths");
    EXPECT_EQ(errorOf([] { run(inputOf("ray.path size=8000x8000 samples=1")); }), "limit.path-pixels");
}

}  // namespace
}  // namespace pixelstep::test
