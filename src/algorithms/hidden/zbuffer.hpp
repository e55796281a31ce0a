#pragma once

#include "algorithms/hidden/zbuffer_steps.hpp"

namespace pixelstep::space {

/// Draws the pixels of a span that are nearer than what `depths`, the depth buffer's row, holds for them.
/// Returns how many it drew.
template <class Tracer>
std::int64_t drawWhereNearer(const Span& span, Color color, double* depths, Tracer& t) {
    typename Tracer::Real z = span.firstDepth();
    const double dz = span.depthStep();
    noteSpan(span, t);
    t.step("span", zbuffer::SpanDepth{z, dz});

    std::int64_t drawn = 0;
    for (std::int64_t x = span.xBegin; x < span.xEnd; ++x, z += dz) {
        const double stored = depths[x];
        t.set("x", x);
        if (z < stored) {
            depths[x] = z;
            t.plot({x, span.y}, color);
            ++drawn;
            t.step(stored == 1 ? "write.first" : "write", zbuffer::DepthTest{z, stored});
        } else {
            t.step("keep", zbuffer::DepthTest{z, stored});
        }
        t.endPixel();
    }
    return drawn;
}

/// The z-buffer: beside each pixel's colour it keeps the depth of what is drawn there, and a face is drawn only
/// where it is nearer.
///
/// Each pixel ends with the nearest face at its centre, whatever the order of the faces; of two that are equally
/// near, the first stays. Faces may pierce each other, and are seen from both sides.
template <class Tracer>
void zBuffer(const Stage& stage, Tracer& t) {
    const Mesh& mesh = stage.mesh;
    const ProjectedMesh projected(mesh, stage.view);
    DepthBuffer depths(stage.view.size());
    beginPicture(mesh, stage.view.size(), t);
    t.step("clear");

    std::int64_t tested = 0;
    std::int64_t drawn = 0;
    for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
        if (!projected.mayReach(mesh.triangles[i], t.rows())) continue;
        reportProgress(i, mesh.triangles.size());
        const Color color = stage.flatColorOf(mesh.triangles[i].face);
        noteTriangle(mesh, i, t);
        t.step("face", NthTriangle{i + 1, mesh.triangles.size()});

        projected.forEachPiece(mesh.triangles[i], [&](const ScreenTriangle& piece) {
            piece.forEachSpan(t.rows(), [&](const Span& span) {
                tested += span.xEnd - span.xBegin;
                drawn += drawWhereNearer(span, color, depths.row(span.y), t);
                if (stage.spansArePhases) t.endPhase();
            });
        });
        if (stage.endsFace(i)) t.endPhase();
    }
    noteEnd(t);
    t.step("face.done", zbuffer::Tally{tested, drawn});
}

}  // namespace pixelstep::space
