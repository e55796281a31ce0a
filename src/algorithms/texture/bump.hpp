#pragma once

#include "algorithms/texture/bump_steps.hpp"

namespace pixelstep::space {

/// From 0 for black to 1 for white.
template <class Tracer>
double heightAt(const Framebuffer& map, Vec2 place) {
    const Vec3 color = bilinear<Tracer>(map, place);
    return (color.x + color.y + color.z) / 3;
}

/// The heights one texel away from a place.
struct HeightsRound {
    double left;
    double right;
    double below;
    double above;

    /// Along u and along v. `relief` is the height of white, where the map is 1 wide.
    Vec2 slopes(double relief, Vec2 mapSize) const {
        return {relief * (right - left) * mapSize.x / 2, relief * (above - below) * mapSize.y / 2};
    }
};

template <class Tracer>
HeightsRound heightsRound(const Framebuffer& map, Vec2 place) {
    const auto at = [&](double right, double up) { return heightAt<Tracer>(map, place + Vec2{right, up}); };
    return {at(-1, 0), at(1, 0), at(0, -1), at(0, 1)};
}

/// Unit vectors at right angles: the normal N, and in the surface T, along which u grows, and B, on the side where v
/// does.
struct TangentFrame {
    Vec3 normal;
    Vec3 tangent;
    Vec3 bitangent;

    /// A surface that rises by p along T and by q along B has the normal N − p T − q B.
    template <class Tracer>
    Vec3 tilted(Vec2 slopes) const {
        using Math = VectorMath<Tracer>;
        return Math::unit(Math::addScaled(Math::addScaled(normal, -slopes.x, tangent), -slopes.y, bitangent));
    }
};

/// T and B are zero where the triangle has no area in the map.
inline TangentFrame frameOf(const Facet& facet, const CornerCoordinates& uv, const Vec3& weights) {
    const auto& [a, b, c] = facet.positions;
    const Vec2 toB = uv.corners[1] - uv.corners[0];
    const Vec2 toC = uv.corners[2] - uv.corners[0];
    // Solved from b − a = Δu alongU + Δv alongV, and likewise c − a. Only their directions matter.
    const Vec3 alongU = cross(toB, toC) * (toC.y * (b - a) - toB.y * (c - a));
    const Vec3 alongV = cross(toB, toC) * (toB.x * (c - a) - toC.x * (b - a));

    const Vec3 normal =
        unitOrZero(weights.x * facet.normals[0] + weights.y * facet.normals[1] + weights.z * facet.normals[2]);
    const Vec3 tangent = unitOrZero(alongU - glm::dot(alongU, normal) * normal);
    const Vec3 bitangent = glm::cross(normal, tangent);
    return {normal, tangent, glm::dot(bitangent, alongV) < 0 ? -bitangent : bitangent};
}

template <class Tracer>
Brightness brightnessOf(const Vec3& normal, const Vec3& toEye, const Lighting& lighting) {
    Brightness sum{lighting.ambient};
    for (const Vec3& toLight : lighting.lights) sum.add(shareOf<Tracer>(toLight, normal, toEye, lighting));
    return sum;
}

/// Bump mapping: a picture is read as heights, and each pixel is lit with the normal that the surface would have if it
/// were raised by them. The surface itself stays where it is, so its outline is smooth and the bumps cast no shadows.
///
/// A map of one colour gives Phong shading. Bumps rise towards the side that is seen.
template <class Tracer>
void mapBumps(const Stage& stage, const Skin& skin, double relief, const Lighting& lighting, Tracer& t) {
    using Math = VectorMath<Tracer>;
    beginPicture(stage.mesh, stage.view.size(), t);
    t.step("pixel.start");

    forEachFragment(stage, t, [&](const Fragment& fragment) {
        bumping::forgetPixel(t);
        const Facet facet = facetSeen(stage, fragment);
        const Vec3 weights = fragment.meshWeights<Tracer>();
        const CornerCoordinates corners = skin.coordinatesOf(facet.triangle);
        const TangentFrame frame = frameOf(facet, corners, weights);
        const Vec2 uv = corners.countedAt<Tracer>(weights);
        texturing::tellCoordinates(uv, t);

        const Framebuffer& map = skin.pictureOf(fragment);
        const HeightsRound heights = heightsRound<Tracer>(map, placeIn(map, uv));
        const Vec2 slopes = heights.slopes(relief, sizeInTexels(map));
        bumping::tellSlopes(heights, slopes, t);

        const Vec3 normal = frame.tilted<Tracer>(slopes);
        t.step("tilt", bumping::Tilted{normal});

        const Vec3 toEye = Math::unit(stage.view.eye() - Math::blend(facet.positions, weights));
        const Brightness light = brightnessOf<Tracer>(normal, toEye, lighting);
        const Vec3 color = light.on(Math::blend(facet.colors, weights));
        t.plot(fragment.pixel, toColor(color));
        t.step("plot", shading::lit(light, color));
    });
    bumping::forgetPixel(t);
    t.step("pixel.done");
}

}  // namespace pixelstep::space
