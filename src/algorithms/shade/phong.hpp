#pragma once

#include "algorithms/shade/renderer.hpp"

namespace pixelstep::space {

/// Phong shading: the *normals* of a triangle's corners are interpolated, first along the sides and then along each
/// span, and the lighting model is evaluated at every pixel. So a highlight shows wherever it falls.
template <class Tracer>
void phongShade(const Stage& stage, const Lighting& lighting, bool correctsPerspective, Tracer& t) {
    using Math = VectorMath<Tracer>;
    Renderer renderer(stage, correctsPerspective, t);

    renderer.forEachFacet([&](const Facet& facet) {
        renderer.forEachSpan(facet, [&](const Span& span) {
            const Vec3 left = Math::blend(facet.normals, span.left.weights);
            const Vec3 right = Math::blend(facet.normals, span.right.weights);
            t.unset("N", "_point");
            t.step("span", shading::SpanEnds{span.left.weights, left, span.right.weights, right});

            renderer.forEachVisiblePixel(span, [&](std::int64_t x) {
                const double u = span.shareAt(x);
                const Vec3 normal = Math::unit(Math::mix(left, right, u));
                const Vec3 weights = Math::mix(span.left.weights, span.right.weights, u);
                const Vec3 point = Math::blend(facet.positions, weights);
                renderer.noteLitPoint(point, normal);
                t.step("normal", shading::AlongSpan{u});

                const Brightness light = illuminate(point, normal, renderer.eye(), lighting, t);
                const Vec3 color = light.on(Math::blend(facet.colors, weights));
                t.plot({x, span.y}, toColor(color));
                t.step("plot", shading::lit(light, color));
            });
        });
    });
}

}  // namespace pixelstep::space
