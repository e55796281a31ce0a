#pragma once

#include "algorithms/space/stage.hpp"

namespace pixelstep::space {

/// Hidden edges of a convex polyhedron. A face is seen when its outward normal N makes an acute angle with the
/// direction V to the eye, and an edge is seen when either of its faces is.
///
/// Seen edges are drawn solid and are the result's segments; the others are dashed. A face seen edge-on counts as
/// turned away. The answer is right only for one convex solid, in which no front face can hide another.
template <class Tracer>
void cullBackFaces(const Stage& stage, Tracer& t) {
    using Math = VectorMath<Tracer>;
    constexpr double edgeOn = 1e-12;
    const Mesh& mesh = stage.mesh;
    beginPicture(mesh, stage.view.size(), t);
    t.step("face.start", mesh.faceCount());

    std::vector<bool> isFront;
    for (Mesh::Index face = 0; face < mesh.faceCount(); ++face) {
        const Vec3& normal = mesh.faceNormals[face];
        const Vec3 toEye = Math::unit(stage.view.eye() - mesh.centerOf(face));
        t.set("face", faceName(face));
        t.step("face", brief(normal), brief(toEye));

        const typename Tracer::Real cosine = Math::dot(normal, toEye);
        isFront.push_back(cosine > edgeOn);
        t.pushRow("FACES", faceName(face), brief(raw(cosine)), Word{isFront.back() ? "front" : "back"});
        t.step(isFront.back() ? "test.front" : "test.back", brief(raw(cosine)));
        t.endPixel();
    }
    t.endPhase();
    t.unset("face");

    std::vector<Segment>& seen = t.result().segments.emplace();
    for (std::size_t i = 0; i < mesh.edges.size(); ++i) {
        reportProgress(i, mesh.edges.size());
        const Mesh::Edge& edge = mesh.edges[i];
        const Mesh::Index other = edge.otherFace == Mesh::none ? edge.face : edge.otherFace;
        const auto segment = visiblePart(mesh.vertices[edge.from], mesh.vertices[edge.to], stage.view);
        if (!segment) continue;
        if (isFront[edge.face] || isFront[other]) {
            drawSolid(*segment, stage.view.size(), t);
            seen.push_back(*segment);
            t.step("solid", edgeName(edge), faceName(isFront[edge.face] ? edge.face : other));
        } else {
            drawDashed(*segment, stage.view.size(), t);
            t.step(other == edge.face ? "dashed.border" : "dashed", edgeName(edge), faceName(edge.face),
                   faceName(other));
        }
        t.endPixel();
    }
    t.step("edge.done", std::count(isFront.begin(), isFront.end(), true), mesh.faceCount(), seen.size(),
           mesh.edges.size());
}

}  // namespace pixelstep::space
