// Multisampling against exact areas, colour models against round trips, and blending against its closed form.

#include <gtest/gtest.h>

#include <array>
#include <map>

#include "core/describing/algorithm.hpp"
#include "core/describing/color_text.hpp"
#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

using Picture = std::map<Point, Color, ByRowThenColumn>;

Picture pictureOf(const std::string& command) {
    const Outcome outcome = run(inputOf(command));
    Picture picture;
    for (const PixelRun& span : outcome.pixels.runs()) {
        for (std::int64_t i = 0; i < span.length; ++i) picture[{span.x + i, span.y}] = span.color;
    }
    return picture;
}

Value factOf(const std::string& command, std::string_view name) {
    const Outcome outcome = run(inputOf(command));
    for (const Result::Fact& fact : outcome.result.facts) {
        if (fact.name == name) return fact.value;
    }
    throw std::logic_error("no such fact");
}

void expectNear(const Value& actual, Triple expected) {
    EXPECT_NEAR(actual.as<Triple>()->x, expected.x, 1e-9);
    EXPECT_NEAR(actual.as<Triple>()->y, expected.y, 1e-9);
    EXPECT_NEAR(actual.as<Triple>()->z, expected.z, 1e-9);
}

/// By the crossings to its right. The point is moved a little right and far less up, which settles every tie.
bool holds(const std::vector<Point>& ring, Vec2 point) {
    const Vec2 p = point + Vec2{1e-5, 1e-9};
    bool isInside = false;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Vec2 a = toVec2(ring[i]);
        const Vec2 b = toVec2(ring[(i + 1) % ring.size()]);
        if ((a.y < p.y) != (b.y < p.y) && a.x + (p.y - a.y) / (b.y - a.y) * (b.x - a.x) > p.x) isInside = !isInside;
    }
    return isInside;
}

TEST(Multisampling, EachPixelIsTheMeanOfItsSamplesTopTriangles) {
    Random random(1);
    for (int round = 0; round < 200; ++round) {
        const Rings<Point> rings{{{0, 0}, {10, random.between(0, 9)}, random.point(0, 10)},
                                 {random.point(0, 10), random.point(0, 10), random.point(0, 10)}};
        Picture expected;
        for (std::int64_t i = 0; i < 121; ++i) {
            const Point pixel{i % 11, i / 11};
            const auto light = static_cast<unsigned>(8 * pixel.x);
            std::array<unsigned, 3> sum{2, 2, 2};
            bool isTouched = false;
            for (const Vec2 offset : {Vec2{-0.125, -0.375}, {0.375, -0.125}, {-0.375, 0.125}, {0.125, 0.375}}) {
                std::array<unsigned, 3> color{255, 255, 255};
                if (holds(rings[0], toVec2(pixel) + offset)) color = {light, 95 + light, 175 + light};
                if (holds(rings[1], toVec2(pixel) + offset)) color = {175 + light, 75 + light, light};
                isTouched = isTouched || color[1] != 255;
                for (std::size_t k = 0; k < 3; ++k) sum[k] += color[k];
            }
            if (isTouched) expected[pixel] = Color::rgba(sum[0] / 4, sum[1] / 4, sum[2] / 4);
        }
        ASSERT_TRUE(pictureOf("aa.msaa polygon=" + text(rings)) == expected) << text(rings);
    }
}

TEST(Multisampling, MoreSamplesComeCloserToTheExactArea) {
    Random random(2);
    std::map<int, double> errors;
    for (int round = 0; round < 60; ++round) {
        const std::vector<Point> ring{random.point(0, 24), random.point(0, 24), random.point(0, 24)};
        const double area = std::abs(static_cast<double>(cross(ring[1] - ring[0], ring[2] - ring[0]))) / 2;
        for (const int samples : {1, 8}) {
            const std::string command = "aa.msaa samples=" + std::to_string(samples) + " polygon=" + text({ring});
            errors[samples] += std::abs(factOf(command, "area").number() - area);
        }
    }
    EXPECT_LT(errors[8], errors[1] / 2);
    EXPECT_LT(errors[8] / 60, 0.5);
}

TEST(Multisampling, AFanCoversEachSampleOfItsSquareExactlyOnce) {
    for (const int samples : {1, 2, 4, 8}) {
        for (std::int64_t i = 0; i < 49; ++i) {
            const Point hub{i % 7, i / 7};
            const Rings<Point> fan{
                {{0, 0}, {6, 0}, hub}, {{6, 6}, {6, 0}, hub}, {{6, 6}, {0, 6}, hub}, {{0, 0}, {0, 6}, hub}};
            const std::string command =
                "aa.msaa method=ssaa samples=" + std::to_string(samples) + " polygon=" + text(fan);
            ASSERT_EQ(factOf(command, "area").number(), 36) << command;
            ASSERT_EQ(factOf(command, "shadings").integer(), 36 * samples) << command;
        }
    }
}

TEST(Multisampling, OnlyBlendingLetsWhiteThroughASharedEdge) {
    // Each triangle has half of this pixel, where they are (40, 135, 215) and (215, 115, 40).
    const std::string square = "aa.msaa polygon=0,0 4,0 4,4 / 0,0 4,4 0,4";
    EXPECT_EQ(pictureOf(square).at({2, 2}), Color::rgba(128, 125, 128));
    EXPECT_EQ(pictureOf(square + " method=blend").at({2, 2}), Color::rgba(182, 155, 138));
}

TEST(ColorModels, KnownColors) {
    expectNear(factOf("color.models rgb=204,153,51", "cmy"), {0.2, 0.4, 0.8});
    expectNear(factOf("color.models rgb=204,153,51", "hsv"), {40, 0.75, 0.8});
    expectNear(factOf("color.models rgb=153,204,255", "hsl"), {210, 1, 0.8});
    expectNear(factOf("color.models rgb=255,0,255", "hsv"), {300, 1, 1});
    expectNear(factOf("color.models rgb=255,255,255", "hsl"), {0, 0, 1});
    expectNear(factOf("color.models rgb=51,102,255 gamma=2", "light"), {0.04, 0.16, 1});
    expectNear(factOf("color.models rgb=255,255,0", "halfLight"), {186, 186, 0});
}

/// By the table of six sectors, which the algorithm does not use.
Triple codesFrom(double hue, double top, double bottom) {
    const double rising = bottom + (top - bottom) * std::fmod(hue, 60) / 60;
    const double falling = top + bottom - rising;
    const std::array<Triple, 6> sectors{{{top, rising, bottom},
                                         {falling, top, bottom},
                                         {bottom, top, rising},
                                         {bottom, falling, top},
                                         {rising, bottom, top},
                                         {top, bottom, falling}}};
    const Triple color = sectors.at(static_cast<std::size_t>(hue / 60));
    return {255 * color.x, 255 * color.y, 255 * color.z};
}

TEST(ColorModels, EveryModelLeadsBackToTheCodes) {
    constexpr std::array levels{0.0, 1.0, 37.0, 127.0, 128.0, 200.0, 254.0, 255.0};
    Input input = inputOf("color.models");
    for (std::size_t i = 0; i < 512; ++i) {
        const Triple codes{levels[i % 8], levels[i / 8 % 8], levels[i / 64]};
        input.edit("rgb").numbers = {codes.x, codes.y, codes.z};
        const Outcome outcome = run(input);
        std::map<std::string, Value> facts;
        for (const Result::Fact& fact : outcome.result.facts) facts[fact.name] = fact.value;
        const Triple hsv = *facts["hsv"].as<Triple>();
        const Triple hsl = *facts["hsl"].as<Triple>();
        const double reach = hsl.y * std::min(hsl.z, 1 - hsl.z);
        expectNear(codesFrom(hsv.x, hsv.z, hsv.z * (1 - hsv.y)), codes);
        expectNear(codesFrom(hsl.x, hsl.z + reach, hsl.z - reach), codes);
        expectNear(facts["fromHsv"], codes);
        expectNear(facts["fromHsl"], codes);
    }
}

/// From the front to the back and with no rounding: each layer counts for its alpha, times all that gets past.
void expectClosedForm(const Input& input, Point pixel, Color actual) {
    const std::string& order = input.choice("order");
    double passing = 1;
    double red = 0;
    double blue = 0;
    const auto add = [&](Color color, double alpha) {
        red += passing * alpha * color.red();
        blue += passing * alpha * color.blue();
        passing *= 1 - alpha;
    };
    for (const char digit : {order[2], order[1], order[0]}) {
        const std::string number(1, digit);
        if (input.window("layer" + number).contains(toVec2(pixel)))
            add(input.asset<Color>("color" + number), input.number("alpha" + number));
    }
    if (input.choice("ground") != "none") add(input.choice("ground") == "white" ? white : black, 1);
    EXPECT_NEAR(actual.alpha(), 255 * (1 - passing), 0.501);
    if (passing == 1) return;
    // Each of three layers may round by a half.
    EXPECT_NEAR(actual.red(), red / (1 - passing), 1.5);
    EXPECT_NEAR(actual.blue(), blue / (1 - passing), 1.5);
}

TEST(Blending, EqualsTheClosedFormInEveryOrder) {
    Random random(3);
    for (const std::string order : {"123", "132", "213", "231", "312", "321"}) {
        for (int round = 0; round < 18; ++round) {
            std::string command =
                "color.blend order=" + order + " ground=" + std::array{"white", "black", "none"}[round % 3];
            for (const std::string number : {"1", "2", "3"}) {
                command += " alpha" + number + "=" + std::to_string(static_cast<double>(random.between(0, 10)) / 10);
                command += " color" + number + "=" + hexOf(Color::hex(random.between(0, 0xffffff)));
                command += " layer" + number + "=" + text(random.point(-4, 4)) + "," + text(random.point(-4, 4));
            }
            SCOPED_TRACE(command);
            const Input input = inputOf(command);
            const Picture picture = pictureOf(command);
            EXPECT_TRUE(picture.contains(xyCast<std::int64_t>(input.window("layer2").high())));
            for (const auto& [pixel, color] : picture) expectClosedForm(input, pixel, color);
        }
    }
}

TEST(Blending, TheLastLayerCountsMost) {
    const std::string layers = "color.blend ground=black color1=C80000 color2=00C800 color3=0000C8";
    EXPECT_EQ(pictureOf(layers + " order=123").at({3, 3}), Color::rgba(25, 50, 100));
    EXPECT_EQ(pictureOf(layers + " order=321").at({3, 3}), Color::rgba(100, 50, 25));
}

TEST(ColorLimits, RefuseBeforeRunning) {
    const auto refusalOf = [](const std::string& command) { return errorOf([&] { inputOf(command); }); };
    EXPECT_EQ(refusalOf("aa.msaa polygon=0,0 1000000000,0 0,1000000000"), "limit.buffered-pixels");
    EXPECT_EQ(refusalOf("aa.msaa polygon=0,0 4,0 4,4 0,4"), "not-triangles");
    EXPECT_EQ(refusalOf("color.blend layer2=0,0,9999,9999"), "limit.buffered-pixels");
}

}  // namespace
}  // namespace pixelstep::test
