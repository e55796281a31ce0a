#pragma once

#include "algorithms/hidden/painter_steps.hpp"

namespace pixelstep::space {

struct FaceAtDistance {
    Mesh::Index face;
    double distance;

    painter::OrderRow cells() const { return {faceName(face), distance}; }
};

inline std::vector<FaceAtDistance> measureFaces(const Stage& stage) {
    std::vector<FaceAtDistance> faces;
    for (Mesh::Index face = 0; face < stage.mesh.faceCount(); ++face) {
        faces.push_back({face, stage.view.distanceTo(stage.mesh.centerOf(face))});
    }
    return faces;
}

template <class Real>
void sortFarthestFirst(std::vector<FaceAtDistance>& faces) {
    std::stable_sort(faces.begin(), faces.end(),
                     [](const FaceAtDistance& a, const FaceAtDistance& b) { return Real(a.distance) > b.distance; });
}

template <class Tracer>
void paintFace(const Stage& stage, const ProjectedMesh& projected, Mesh::Index face, Tracer& t) {
    const Color color = stage.flatColorOf(face);
    for (const Mesh::Triangle& triangle : stage.mesh.trianglesOf(face)) {
        if (!projected.mayReach(triangle, t.rows())) continue;
        projected.forEachPiece(triangle, [&](const ScreenTriangle& piece) {
            piece.forEachSpan(t.rows(), [&](const Span& span) {
                t.span(span.y, span.xBegin, span.xEnd, color);
                noteSpan(span, t);
                t.step("paint");
                t.endPixel();
            });
        });
    }
}

/// The painter's algorithm: faces are painted from the farthest to the nearest, each over those before it.
///
/// A face's distance is that of its centre, along the line of sight. No depth is compared at any pixel, so the
/// picture is wrong wherever that order is; and for faces that overlap in a cycle or pierce, no order is right.
template <class Tracer>
void paintBackToFront(const Stage& stage, Tracer& t) {
    std::vector<FaceAtDistance> order = measureFaces(stage);
    beginPicture(stage.mesh, stage.view.size(), t);
    t.table("ORDER", order);
    t.step("measure", painter::FaceCount{order.size()});

    sortFarthestFirst<typename Tracer::Real>(order);
    t.table("ORDER", order);
    t.step("sort", painter::sorted(order));
    t.endPhase();

    const ProjectedMesh projected(stage.mesh, stage.view);
    for (std::size_t place = 0; place < order.size(); ++place) {
        reportProgress(place, order.size());
        painter::tellFace(order, place, t);
        paintFace(stage, projected, order[place].face, t);
        t.endPhase();
    }
    noteEnd(t);
    t.step("face.done");
}

}  // namespace pixelstep::space
