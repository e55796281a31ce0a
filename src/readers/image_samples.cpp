#include "readers/image_samples.hpp"

#include <array>
#include <numbers>

#include "core/base/strings.hpp"
#include "core/base/unicode.hpp"
#include "core/describing/parameter.hpp"
#include "core/tracing/counted.hpp"

namespace pixelstep {
namespace {

// Each gives a brightness from 0 to 1 at a point p of the square from −1 to 1.

/// A lit ball and its shadow, before a wall that darkens upwards.
double ball(Vec2 p) {
    const Vec2 onBall = 1 / 0.7 * (p - Vec2{0, 0.08});
    if (dot(onBall, onBall) < 1) {
        const double facing = std::max(0.0, dot(onBall, Vec2{-0.48, 0.6}) + 0.64 * std::sqrt(1 - dot(onBall, onBall)));
        return 0.06 + 0.76 * facing + 0.18 * std::pow(facing, 30);
    }
    const double shadow = std::clamp(2 * (1.2 - length({(p.x - 0.2) / 0.7, (p.y + 0.64) / 0.2})), 0.0, 0.7);
    return (p.y < -0.3 ? 0.85 : 0.5 - 0.25 * p.y) * (1 - shadow);
}

double blocks(Vec2 p) {
    if (p.x > 0 && p.y > 0) return 0.55;
    return p.y < 0.5 && p.x > -0.5 && p.x - p.y < 1.1 && p.y > -0.75 ? 0.1 : 1;
}

double squares(Vec2 p) {
    return (floorToInt(4 * p.x) + floorToInt(4 * p.y)) % 2 == 0 ? 0 : 1;
}

/// Large squares through a lens that moves a point q to q (1 − 0.12 |q|²).
double barrel(Vec2 p) {
    Vec2 q = p;
    for (int round = 0; round < 24; ++round) q = 1 / (1 - 0.12 * std::min(dot(q, q), 2.5)) * p;
    return 0.2 + 0.7 * squares(0.75 * q);
}

double ramp(Vec2 p) {
    return (p.x + 1) / 2;
}

double rings(Vec2 p) {
    return 0.5 + 0.5 * std::cos(10 * std::numbers::pi * dot(p, p));
}

/// Round hollows in staggered rows, as on a golf ball. Like the two in colour, it repeats without a seam.
double dents(Vec2 p) {
    const double row = std::floor(2 * p.y);
    const double along = 2 * p.x + row / 2;
    const double fromMiddle = length({along - std::floor(along) - 0.5, 2 * p.y - row - 0.5}) / 0.46;
    return 0.55 - 0.4 * std::cos(std::numbers::pi * std::min(fromMiddle, 1.0));
}

template <auto brightness>
Color inGrey(Vec2 p) {
    const auto level = static_cast<unsigned>(roundToInt(255 * std::clamp(brightness(p), 0.0, 1.0)));
    return Color::rgba(level, level, level);
}

/// A chequer with another colour in each quarter, so that it shows which way round it lies.
Color tiles(Vec2 p) {
    constexpr std::array<std::uint32_t, 4> quarters{0x1f5fb0, 0xe0701f, 0x1d8a62, 0x8a3f9e};
    return Color::hex(squares(p) > 0 ? 0xf2e6c9 : quarters[(p.x > 0 ? 1 : 0) + (p.y > 0 ? 2 : 0)]);
}

/// The joints are darker, so that it also serves as a map of heights.
Color bricks(Vec2 p) {
    constexpr std::array<std::uint32_t, 3> clays{0xc9683f, 0xd98452, 0xb95a3a};
    const double row = std::floor(2 * p.y + 2);
    const double along = p.x + 1 + row / 2;
    const double fromJoint = std::min(std::abs(along - std::round(along)), std::abs(p.y - std::round(2 * p.y) / 2));
    const auto brick = static_cast<std::size_t>(2 * row + std::fmod(along, 2));
    return blend(Color::hex(clays[brick % clays.size()]), Color::hex(0x40352f),
                 std::clamp(16 * fromJoint - 0.4, 0.0, 1.0));
}

struct Sample {
    std::string_view name;
    Color (*colorAt)(Vec2 p);
};

constexpr std::array samples{Sample{"ball", inGrey<ball>},
                             Sample{"blocks", inGrey<blocks>},
                             Sample{"chequer", inGrey<squares>},
                             Sample{"barrel", inGrey<barrel>},
                             Sample{"ramp", inGrey<ramp>},
                             Sample{"rings", inGrey<rings>},
                             Sample{"grey", [](Vec2 /*p*/) { return Color::hex(0x7f7f7f); }},
                             Sample{"dents", inGrey<dents>},
                             Sample{"tiles", tiles},
                             Sample{"bricks", bricks}};

}  // namespace

std::optional<Framebuffer> sampleImage(std::string_view text) {
    const std::string plain = toLower(toPlainAscii(text));
    const std::size_t colon = plain.find(':');
    const auto* sample = std::find_if(samples.data(), samples.data() + samples.size(), [&](const Sample& candidate) {
        return candidate.name == trim(plain.substr(0, colon));
    });
    if (sample == samples.data() + samples.size()) return std::nullopt;

    std::string sizeText = colon == std::string::npos ? "64" : plain.substr(colon + 1);
    if (sizeText.find('x') == std::string::npos) sizeText += "x" + sizeText;
    const std::vector<double> size =
        Parameter(std::string(sample->name), Parameter::Kind::Size, "64x64").within(1, 2048).parse(sizeText).numbers;

    Framebuffer picture(roundToInt(size[0]), roundToInt(size[1]));
    for (std::int64_t y = 0; y < picture.height(); ++y) {
        for (std::int64_t x = 0; x < picture.width(); ++x) {
            const Vec2 doubled = toVec2(Point{2 * x + 1, 2 * y + 1});
            picture.plot(x, y, sample->colorAt({doubled.x / size[0] - 1, doubled.y / size[1] - 1}));
        }
    }
    return picture;
}

}  // namespace pixelstep
