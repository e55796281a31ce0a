#pragma once

#include "algorithms/hidden/warnock_faces.hpp"

namespace pixelstep::space::warnock {

struct FaceRow {
    Tag face;
    Word lies;
    Mesh::Index index;
    Relation relation;
    PIXELSTEP_FIELDS(face, lies, index, relation)
};

struct Sorted {
    std::size_t handed = 0;
    std::size_t surrounding = 0;
    std::size_t contained = 0;
    std::size_t intersecting = 0;
    std::size_t disjoint = 0;
    PIXELSTEP_FIELDS(handed, surrounding, contained, intersecting, disjoint)
};

struct Only {
    Tag face;
    Mesh::Index index;
    PIXELSTEP_FIELDS(face, index)
};

/// Two faces' depths at a corner of the square.
struct Compared {
    Tag face;
    Tag rival;
    Mesh::Index index;
    Mesh::Index rivalIndex;
    Point corner;
    Triple plane;
    Triple rivalPlane;
    double z;
    double rivalZ;
    PIXELSTEP_FIELDS(face, rival, index, rivalIndex, corner, plane, rivalPlane, z, rivalZ)
};

struct Tally {
    std::int64_t squares = 0;
    std::int64_t singlePixels = 0;
    PIXELSTEP_FIELDS(squares, singlePixels)
};

inline Only only(const Face& face) {
    return {faceName(face.index), face.index};
}

inline Compared compared(const Face& face, const DepthPlane& plane, const Face& rival, Point corner) {
    const DepthPlane rivalPlane = rival.nearestPlaneAt(corner);
    return {faceName(face.index), faceName(rival.index),   face.index,       rival.index,          corner,
            exactly(plane.abc),   exactly(rivalPlane.abc), plane.at(corner), rivalPlane.at(corner)};
}

/// Lists the first few faces, those that matter most first.
template <class Tracer>
void tellSorted(Square square, const std::vector<Face>& faces, Tracer& t) {
    Sorted sorted{faces.size()};
    if constexpr (Tracer::records) {
        constexpr std::size_t mostRows = 6;
        constexpr std::array words{"surrounding", "contained", "intersecting", "disjoint"};
        const std::array counts{&sorted.surrounding, &sorted.contained, &sorted.intersecting, &sorted.disjoint};
        std::vector<FaceRow> rows;
        for (std::size_t kind = 0; kind < words.size(); ++kind) {
            for (const Face& face : faces) {
                if (face.relation != static_cast<Relation>(kind)) continue;
                ++*counts[kind];
                if (rows.size() < mostRows)
                    rows.push_back({faceName(face.index), {words[kind]}, face.index, face.relation});
            }
        }
        t.table("FACES", rows);
    }
    t.set("x", square.low.x);
    t.set("y", square.low.y);
    t.set("side", square.side);
    t.step("sort", sorted);
}

/// The marks draw the cuts, except those that would be too fine to see.
template <class Tracer>
void noteCut(Square square, std::int64_t wholeSide, Tracer& t) {
    if (32 * square.side >= wholeSide) t.pushRow("_cuts", square);
}

template <class Tracer>
void tellEnd(const Tally& tally, Tracer& t) {
    t.unset("x", "y", "side");
    t.clearTable("FACES");
    t.step("start.done", tally);
    t.result().facts.push_back({"squares", tally.squares});
}

}  // namespace pixelstep::space::warnock
