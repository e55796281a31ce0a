#pragma once

#include "core/tracing/named.hpp"

namespace pixelstep::implicit {

// What the steps of the followers tell. Their terms add the values of f and the names of the moves.

struct Stopped {
    Vec2 at;
    Word then;
    PIXELSTEP_FIELDS(at, then)
};

struct OctantChoice {
    Point from;
    int octant;  ///< The choice is between the neighbours `octant` and `octant` + 1.
    Word side;
    PIXELSTEP_FIELDS(from, octant, side)
};

/// The two moves of the plus-minus method have changed.
struct NewPair {
    Point from;
    Point lowering;
    Point raising;
    Vec2 tangent;
    PIXELSTEP_FIELDS(from, lowering, raising, tangent)
};

struct Zigzag {
    Point from;
    Point lowering;
    Point raising;
    PIXELSTEP_FIELDS(from, lowering, raising)
};

struct AlongTangent {
    Vec2 tangent;
    Vec2 guess;
    PIXELSTEP_FIELDS(tangent, guess)
};

struct AlongNormal {
    Vec2 from;
    Vec2 to;
    double value;
    double distance;
    PIXELSTEP_FIELDS(from, to, value, distance)
};

struct Halved {
    double shorter;
    PIXELSTEP_FIELDS(shorter)
};

struct ChordEnd {
    Vec2 to;
    PIXELSTEP_FIELDS(to)
};

}  // namespace pixelstep::implicit
