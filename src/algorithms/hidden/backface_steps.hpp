#pragma once

#include "algorithms/space/stage.hpp"

namespace pixelstep::space::backface {

struct FaceCount {
    std::size_t faces;
    PIXELSTEP_FIELDS(faces)
};

struct Directions {
    Brief<Vec3> normal;
    Brief<Vec3> toEye;
    PIXELSTEP_FIELDS(normal, toEye)
};

struct Facing {
    Brief<double> cosine;
    PIXELSTEP_FIELDS(cosine)
};

struct FaceRow {
    Tag face;
    Brief<double> cosine;
    Word side;
    PIXELSTEP_FIELDS(face, cosine, side)
};

struct EdgeOfFaces {
    std::size_t edgeIndex;
    Mesh::Index oneIndex;    ///< Of a face: a front one, if the edge has any.
    Mesh::Index otherIndex;  ///< The same again on a border.
    PIXELSTEP_FIELDS(edgeIndex, oneIndex, otherIndex)
};

struct Tally {
    std::ptrdiff_t frontFaces;
    std::size_t faces;
    std::size_t seenEdges;
    std::size_t edges;
    PIXELSTEP_FIELDS(frontFaces, faces, seenEdges, edges)
};

template <class Tracer>
void tellTest(Mesh::Index face, double cosine, bool isFront, Tracer& t) {
    t.pushRow("FACES", FaceRow{faceName(face), cosine, {isFront ? "front" : "back"}});
    t.step(isFront ? "test.front" : "test.back", Facing{cosine});
    t.endPixel();
}

}  // namespace pixelstep::space::backface
