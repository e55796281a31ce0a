#pragma once

#include "algorithms/texture/map_steps.hpp"

namespace pixelstep::space {

enum class Interpolation : std::uint8_t { Perspective, Screen };
enum class TexelFilter : std::uint8_t { Nearest, Bilinear };

/// Texture mapping: the (u, v) of a triangle's corners are blended at each pixel, which takes the texture's colour
/// there.
///
/// In perspective, (u, v) is that of the point of the surface that the pixel's centre sees. Blended on the screen it is
/// right only at the corners, unless all three are equally far away. Nothing is lit.
template <class Tracer>
void mapTexture(const Stage& stage, const Skin& skin, Interpolation interpolation, TexelFilter filter, Tracer& t) {
    beginPicture(stage.mesh, stage.view.size(), t);
    t.step("pixel.start");

    forEachFragment(stage, t, [&](const Fragment& fragment) {
        Vec3 weights = fragment.screenWeightsAt(toVec2(fragment.pixel));
        texturing::tellWeights(weights, t);

        if (interpolation == Interpolation::Perspective) weights = fragment.inPerspective<Tracer>(weights);
        const Vec2 uv = skin.coordinatesOf(fragment).countedAt<Tracer>(weights);
        texturing::tellCoordinates(uv, t);

        const Framebuffer& texture = skin.pictureOf(fragment);
        const Vec2 place = placeIn(texture, uv);
        texturing::tellPlace(uv, place, t);

        if (filter == TexelFilter::Nearest) {
            const Vec3 color = texelAt(texture, nearestTexel(place));
            t.plot(fragment.pixel, toColor(color));
            t.step("plot", texturing::Nearest{nearestTexel(place), color});
        } else {
            const Vec3 color = bilinear<Tracer>(texture, place);
            t.plot(fragment.pixel, toColor(color));
            t.step("plot.blended", texturing::blended(place, color));
        }
    });
    texturing::forgetPixel(t);
    t.step("pixel.done");
}

}  // namespace pixelstep::space
