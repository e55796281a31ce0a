#pragma once

// Reading a texture. u runs from 0 at its left border to 1 at its right, and v upwards; beyond those it repeats.

#include "core/pixels/framebuffer.hpp"
#include "subjects/vectors.hpp"

namespace pixelstep::space {

/// What is transparent shows white.
inline Vec3 overWhite(Color color) {
    return toRgb(color.alpha() == 255 ? color : blend(color, white));
}

inline Vec3 texelAt(const Framebuffer& texture, Point texel) {
    const auto wrapped = [](std::int64_t index, std::int64_t count) { return (index % count + count) % count; };
    return overWhite(texture.at(wrapped(texel.x, texture.width()), wrapped(texel.y, texture.height())));
}

inline Vec2 sizeInTexels(const Framebuffer& texture) {
    return toVec2(Point{texture.width(), texture.height()});
}

/// The place (s, t) of (u, v) among the texels, whose centres are at whole numbers.
inline Vec2 placeIn(const Framebuffer& texture, Vec2 uv) {
    const Vec2 size = sizeInTexels(texture);
    return {(uv.x - std::floor(uv.x)) * size.x - 0.5, (uv.y - std::floor(uv.y)) * size.y - 0.5};
}

/// On the border between two texels, the later one.
inline Point nearestTexel(Vec2 place) {
    return {roundToInt(place.x), roundToInt(place.y)};
}

/// The four texels round a place.
struct TexelSquare {
    Point low;    ///< The lower left one.
    Vec2 shares;  ///< How far the place is from it towards the others.

    explicit TexelSquare(Vec2 place) : low{floorToInt(place.x), floorToInt(place.y)}, shares(place - toVec2(low)) {}
};

/// Blends the lower two texels and the upper two, and then those two colours.
template <class Tracer>
Vec3 bilinear(const Framebuffer& texture, Vec2 place) {
    using Math = VectorMath<Tracer>;
    const TexelSquare square(place);
    const auto texel = [&](std::int64_t right, std::int64_t up) {
        return texelAt(texture, square.low + Point{right, up});
    };
    const Vec3 below = Math::mix(texel(0, 0), texel(1, 0), square.shares.x);
    const Vec3 above = Math::mix(texel(0, 1), texel(1, 1), square.shares.x);
    return Math::mix(below, above, square.shares.y);
}

}  // namespace pixelstep::space
