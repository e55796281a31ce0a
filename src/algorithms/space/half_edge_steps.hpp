#pragma once

#include "algorithms/space/stage.hpp"

namespace pixelstep::space::halfedge {

inline Tag nameOf(Mesh::Index half) {
    return half == Mesh::none ? Tag{"—"} : Tag{"h#", half};
}

struct NamesRow {
    Tag h;
    Tag from;
    Tag face;
    Tag next;
    Tag twin;
    PIXELSTEP_FIELDS(h, from, face, next, twin)
};

struct Counts {
    std::size_t faces;
    std::size_t sides;
    PIXELSTEP_FIELDS(faces, sides)
};

struct Walked {
    std::int64_t count;  ///< Of the sides or faces passed so far.
    PIXELSTEP_FIELDS(count)
};

struct Unused {
    Tag vertex;
    PIXELSTEP_FIELDS(vertex)
};

struct Euler {
    std::int64_t vertices;
    std::int64_t edges;
    std::int64_t faces;
    std::int64_t euler;
    std::int64_t border;  ///< How many half-edges have no twin.
    std::int64_t unused;  ///< How many vertices no face uses.
    PIXELSTEP_FIELDS(vertices, edges, faces, euler, border, unused)
};

/// Lists a `HalfEdge` by its names. The marks and terms read it as it is, from a table that is not shown.
template <class Tracer>
void list(Mesh::Index h, const auto& half, Tracer& t) {
    t.replaceRow("HALF", h,
                 NamesRow{nameOf(h), vertexName(half.from), faceName(half.face), nameOf(half.next), nameOf(half.twin)});
    t.replaceRow("_halves", h, half);
}

template <class Tracer>
void note(Mesh::Index h, Mesh::Index from, Mesh::Index to, Tracer& t) {
    t.set("h", nameOf(h));
    t.set("from", vertexName(from));
    t.set("to", vertexName(to));
    t.set("_h", h);
}

template <class Tracer>
void noteNone(Tracer& t) {
    t.unset("h", "from", "to", "_h");
}

/// Ends the run, with the counts as its facts.
template <class Tracer>
void tellEuler(const Euler& counts, Tracer& t) {
    auto& facts = t.result().facts;
    facts.front() = {"vertices", counts.vertices};
    facts.insert(facts.end(), {{"edges", counts.edges}, {"border", counts.border}, {"euler", counts.euler}});
    if (counts.unused > 0) facts.push_back({"unusedVertices", counts.unused});
    noteNone(t);
    const bool isOneSolid = counts.euler <= 2 && counts.euler % 2 == 0;
    t.step(counts.border > 0 ? "euler.open" : (isOneSolid ? "euler" : "euler.pieces"), counts);
}

}  // namespace pixelstep::space::halfedge
