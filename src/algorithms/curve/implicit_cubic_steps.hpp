#pragma once

#include "core/tracing/named.hpp"

namespace pixelstep::curve {

struct SplineSpan {
    std::size_t firstPoint;  ///< Of the control points that shape it.
    std::size_t lastPoint;
    Vec2 from;
    Vec2 to;
    PIXELSTEP_FIELDS(firstPoint, lastPoint, from, to)
};

struct BezierRow {
    Vec2 point;
    PIXELSTEP_FIELDS(point)
};

struct ImplicitForm {
    int degree;
    PIXELSTEP_FIELDS(degree)
};

struct CutRow {
    double t;
    Word reason;
    Vec2 point;
    PIXELSTEP_FIELDS(t, reason, point)
};

struct Pieces {
    std::size_t pieces;
    PIXELSTEP_FIELDS(pieces)
};

struct OctantPiece {
    Vec2 from;
    Vec2 to;
    Tag axis;  ///< The one that changes faster.
    PIXELSTEP_FIELDS(from, to, axis)
};

struct MidpointTest {
    Vec2 middle;
    Point pixel;
    Word course;   ///< Whether the curve has passed the midpoint.
    Tag nearSide;  ///< How F compares with 0 there.
    PIXELSTEP_FIELDS(middle, pixel, course, nearSide)
};

inline MidpointTest midpointTest(Vec2 middle, Point pixel, bool climbs, int rise) {
    return {middle, pixel, {climbs ? "passed" : "short"}, {rise > 0 ? "<" : ">"}};
}

}  // namespace pixelstep::curve
