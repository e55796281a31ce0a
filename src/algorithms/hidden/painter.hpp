#pragma once

#include "algorithms/space/raster_place.hpp"

namespace pixelstep::space {

struct FaceAtDistance {
    Mesh::Index face;
    double distance;

    Row cells() const { return {faceName(face), brief(distance)}; }
};

/// The painter's algorithm: faces are painted from the farthest to the nearest, each over those before it.
///
/// A face's distance is that of its centre, along the line of sight. No depth is compared at any pixel, so the
/// picture is wrong wherever that order is; and for faces that overlap in a cycle or pierce, no order is right.
template <class Tracer>
void paintBackToFront(const Stage& stage, Tracer& t) {
    using Real = typename Tracer::Real;
    const Mesh& mesh = stage.mesh;
    std::vector<FaceAtDistance> order;
    for (Mesh::Index face = 0; face < mesh.faceCount(); ++face) {
        order.push_back({face, stage.view.distanceTo(mesh.centerOf(face))});
    }
    beginPicture(mesh, stage.view.size(), t);
    t.table("ORDER", order);
    t.step("measure", order.size());

    std::stable_sort(order.begin(), order.end(),
                     [](const FaceAtDistance& a, const FaceAtDistance& b) { return Real(a.distance) > b.distance; });
    t.table("ORDER", order);
    t.step("sort", faceName(order.front().face), brief(order.front().distance), faceName(order.back().face),
           brief(order.back().distance));
    t.endPhase();

    const ProjectedMesh projected(mesh, stage.view);
    for (std::size_t place = 0; place < order.size(); ++place) {
        reportProgress(place, order.size());
        const Mesh::Index face = order[place].face;
        const Color color = stage.flatColorOf(face);
        noteEnd(t);
        t.set("face", faceName(face));
        t.set("_place", place);
        t.step("face", place + 1, order.size(), brief(order[place].distance));

        for (const Mesh::Triangle& triangle : mesh.trianglesOf(face)) {
            projected.forEachPiece(triangle, [&](const ScreenTriangle& piece) {
                piece.forEachSpan([&](const Span& span) {
                    t.span(span.y, span.xBegin, span.xEnd, color);
                    noteSpan(span, t);
                    t.step("paint", span.xEnd - span.xBegin);
                    t.endPixel();
                });
            });
        }
        t.endPhase();
    }
    noteEnd(t);
    t.step("face.done");
}

}  // namespace pixelstep::space
