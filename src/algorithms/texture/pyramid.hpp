#pragma once

#include "algorithms/texture/sampling.hpp"

namespace pixelstep::space {

/// Half as wide and half as high, rounded down but at least 1. Each new texel is the mean of what it covers: four old
/// texels, or where a side is odd, parts of a few more.
inline Framebuffer halved(const Framebuffer& level) {
    Framebuffer half(std::max<std::int64_t>(1, level.width() / 2), std::max<std::int64_t>(1, level.height() / 2));
    const Vec2 scale{sizeInTexels(level).x / sizeInTexels(half).x, sizeInTexels(level).y / sizeInTexels(half).y};
    const auto overlap = [](std::int64_t texel, double from, double to) {
        return std::min(static_cast<double>(texel + 1), to) - std::max(static_cast<double>(texel), from);
    };
    const auto meanOver = [&](Vec2 from, Vec2 to) {
        Vec3 sum(0);
        for (std::int64_t y = floorToInt(from.y); static_cast<double>(y) < to.y; ++y) {
            for (std::int64_t x = floorToInt(from.x); static_cast<double>(x) < to.x; ++x)
                sum += overlap(x, from.x, to.x) * overlap(y, from.y, to.y) * overWhite(level.at(x, y));
        }
        return sum / (scale.x * scale.y);
    };
    for (std::int64_t y = 0; y < half.height(); ++y) {
        for (std::int64_t x = 0; x < half.width(); ++x) {
            const Vec2 from{scale.x * static_cast<double>(x), scale.y * static_cast<double>(y)};
            half.plot(x, y, toColor(meanOver(from, from + scale)));
        }
    }
    return half;
}

/// Level 0 is the texture, and each level is the one before it halved, up to a single texel.
using Pyramid = std::vector<Framebuffer>;

inline Pyramid pyramidOf(const Framebuffer& texture) {
    Pyramid levels{texture};
    while (levels.back().width() > 1 || levels.back().height() > 1) levels.push_back(halved(levels.back()));
    return levels;
}

}  // namespace pixelstep::space
