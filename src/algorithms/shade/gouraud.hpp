#pragma once

#include "algorithms/shade/renderer.hpp"

namespace pixelstep::space {

/// Gouraud shading: the lighting model is evaluated at the corners of each triangle, and the three *colours* are
/// interpolated, first along the sides and then along each span.
///
/// No pixel can be brighter than the brightest corner, so a highlight that falls between the vertices is lost.
template <class Tracer>
void gouraudShade(const Stage& stage, const Lighting& lighting, bool correctsPerspective, Tracer& t) {
    using Math = VectorMath<Tracer>;
    Renderer renderer(stage, correctsPerspective, t);

    renderer.forEachFacet([&](const Facet& facet) {
        std::array<Vec3, 3> colors{};
        for (std::size_t i = 0; i < 3; ++i) {
            renderer.noteLitPoint(facet.positions[i], facet.normals[i]);
            t.set("_corner", i + 1);
            t.step("normal");
            const Brightness light = illuminate(facet.positions[i], facet.normals[i], renderer.eye(), lighting, t);
            colors[i] = light.on(facet.colors[i]);
            shading::tellCorner(i, shading::lit(light, colors[i]), t);
        }
        t.unset("N", "_point");

        renderer.forEachSpan(facet, [&](const Span& span) {
            const Vec3 left = Math::blend(colors, span.left.weights);
            const Vec3 right = Math::blend(colors, span.right.weights);
            t.step("span", shading::SpanEnds{span.left.weights, left, span.right.weights, right});

            renderer.forEachVisiblePixel(span, [&](std::int64_t x) {
                const double u = span.shareAt(x);
                const Vec3 color = Math::mix(left, right, u);
                t.plot({x, span.y}, toColor(color));
                t.step("plot", shading::MixedColor{u, left, right, color});
            });
        });
        t.clearTable("CORNERS");
    });
}

}  // namespace pixelstep::space
