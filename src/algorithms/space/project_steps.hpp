#pragma once

#include "algorithms/space/stage.hpp"

namespace pixelstep::space::pipeline {

struct Counts {
    std::size_t vertices;
    std::size_t edges;
    PIXELSTEP_FIELDS(vertices, edges)
};

struct Placed {
    Brief<Vec3> from;
    Brief<Vec3> to;
    PIXELSTEP_FIELDS(from, to)
};

struct Viewed {
    Brief<Vec3> from;
    Brief<Vec3> to;
    Brief<double> distance;
    PIXELSTEP_FIELDS(from, to, distance)
};

/// The projection, which makes w, or the division by it.
struct WithW {
    Brief<Vec3> from;
    Brief<Vec3> to;
    Brief<double> w;
    PIXELSTEP_FIELDS(from, to, w)
};

struct VolumeTest {
    Brief<double> farthestOut;
    Brief<double> w;
    PIXELSTEP_FIELDS(farthestOut, w)
};

struct OnScreen {
    Brief<Vec3> device;
    Brief<Vec2> place;
    Point pixel;
    PIXELSTEP_FIELDS(device, place, pixel)
};

struct DrawnEdge {
    Brief<Vec2> from;
    Brief<Vec2> to;
    PIXELSTEP_FIELDS(from, to)
};

/// `a` and `b` are the edge's ends in clip coordinates, and `drawn` is the part of it that is in view.
template <class Tracer>
void tellEdge(const View& screen, const Vec4& a, const Vec4& b, const Segment& drawn, Tracer& t) {
    const bool isWhole = Tracer::records && screen.clip(a, a) && screen.clip(b, b);
    t.step(isWhole ? "edge" : "edge.cut", DrawnEdge{drawn.from, drawn.to});
}

}  // namespace pixelstep::space::pipeline
