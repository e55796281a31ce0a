#pragma once

#include "algorithms/space/brief.hpp"
#include "subjects/solid.hpp"

namespace pixelstep::space::csg {

// A `node` is an index in the solid's tree. The terms give its name, and its children's.

struct TreeSize {
    std::size_t nodes;
    PIXELSTEP_FIELDS(nodes)
};

struct Interval {
    std::size_t node;
    Brief<double> enter;
    Brief<double> leave;
    PIXELSTEP_FIELDS(node, enter, leave)
};

struct Combined {
    std::size_t node;
    std::size_t intervals;
    PIXELSTEP_FIELDS(node, intervals)
};

struct Seen {
    std::size_t node;
    Brief<double> t;
    Brief<Vec3> color;
    PIXELSTEP_FIELDS(node, t, color)
};

struct Tally {
    std::int64_t hits;
    std::int64_t pixels;
    PIXELSTEP_FIELDS(hits, pixels)
};

inline const char* labelOf(Solid::Kind operation) {
    if (operation == Solid::Kind::Union) return "combine.union";
    return operation == Solid::Kind::Intersection ? "combine.intersection" : "combine.difference";
}

}  // namespace pixelstep::space::csg
