#pragma once

#include "algorithms/shade/renderer.hpp"

namespace pixelstep::space {

/// Flat shading: the lighting model is evaluated once for each face, at its centre and with its own normal, and
/// all its pixels get that colour. A face whose vertices are coloured takes their mean.
template <class Tracer>
void flatShade(const Stage& stage, const Lighting& lighting, Tracer& t) {
    const Mesh& mesh = stage.mesh;
    Renderer renderer(stage, true, t);
    Mesh::Index litFace = Mesh::none;
    Brightness light;
    Vec3 color(0);

    renderer.forEachFacet([&](const Facet& facet) {
        if (const Mesh::Index face = facet.triangle.face; face != litFace) {
            litFace = face;
            const Vec3 center = mesh.centerOf(face);
            renderer.noteLitPoint(center, facet.normal);
            t.step("normal", shading::FaceCenter{center});
            light = illuminate(center, facet.normal, renderer.eye(), lighting, t);
            color = light.on(mesh.meanColorOf(face));
            t.step("sum", shading::lit(light, color));
            t.endPixel();
        }
        renderer.forEachSpan(facet, [&](const Span& span) {
            renderer.forEachVisiblePixel(span, [&](std::int64_t x) {
                t.plot({x, span.y}, toColor(color));
                t.step("plot", shading::lit(light, color));
            });
        });
    });
}

}  // namespace pixelstep::space
