#pragma once

#include "algorithms/hidden/backface_steps.hpp"

namespace pixelstep::space {

template <class Tracer>
bool isFrontFace(const Stage& stage, Mesh::Index face, Tracer& t) {
    using Math = VectorMath<Tracer>;
    constexpr double edgeOn = 1e-12;
    const Vec3& normal = stage.mesh.faceNormals[face];
    const Vec3 toEye = Math::unit(stage.view.eye() - stage.mesh.centerOf(face));
    noteFace(face, t);
    t.step("face", backface::Directions{normal, toEye});

    const typename Tracer::Real cosine = Math::dot(normal, toEye);
    const bool isFront = cosine > edgeOn;
    backface::tellTest(face, cosine, isFront, t);
    return isFront;
}

/// Returns the edges that it has drawn solid.
template <class Tracer>
std::vector<Segment> drawEdgesByFaces(const Stage& stage, const std::vector<bool>& isFront, Tracer& t) {
    const Mesh& mesh = stage.mesh;
    std::vector<Segment> seen;
    for (std::size_t i = 0; i < mesh.edges.size(); ++i) {
        reportProgress(i, mesh.edges.size());
        const Mesh::Edge& edge = mesh.edges[i];
        const auto segment = visiblePart(mesh.vertices[edge.from], mesh.vertices[edge.to], stage.view);
        if (!segment) continue;

        Mesh::Index one = edge.face;
        Mesh::Index other = edge.otherFace == Mesh::none ? edge.face : edge.otherFace;
        if (!isFront[one] && isFront[other]) std::swap(one, other);
        if (isFront[one]) {
            drawSolid(*segment, stage.view.size(), t);
            seen.push_back(*segment);
            t.step("solid", backface::EdgeOfFaces{i, one, other});
        } else {
            drawDashed(*segment, stage.view.size(), t);
            t.step(one == other ? "dashed.border" : "dashed", backface::EdgeOfFaces{i, one, other});
        }
        t.endPixel();
    }
    return seen;
}

/// Hidden edges of a convex polyhedron. A face is seen when its outward normal N makes an acute angle with the
/// direction V to the eye, and an edge is seen when either of its faces is.
///
/// Seen edges are drawn solid and are the result's segments; the others are dashed. A face seen edge-on counts as
/// turned away. The answer is right only for one convex solid, in which no front face can hide another.
template <class Tracer>
void cullBackFaces(const Stage& stage, Tracer& t) {
    const Mesh& mesh = stage.mesh;
    beginPicture(mesh, stage.view.size(), t);
    t.step("face.start", backface::FaceCount{mesh.faceCount()});

    std::vector<bool> isFront(mesh.faceCount());
    for (Mesh::Index face = 0; face < mesh.faceCount(); ++face) isFront[face] = isFrontFace(stage, face, t);
    t.endPhase();
    t.unset("face");

    const std::vector<Segment>& seen = t.result().segments.emplace(drawEdgesByFaces(stage, isFront, t));
    const auto frontFaces = std::count(isFront.begin(), isFront.end(), true);
    t.step("edge.done", backface::Tally{frontFaces, mesh.faceCount(), seen.size(), mesh.edges.size()});
}

}  // namespace pixelstep::space
