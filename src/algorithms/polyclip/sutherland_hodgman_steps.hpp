#pragma once

#include "core/tracing/named.hpp"

namespace pixelstep::polyclip {

/// A row of the tables "_input" and "_output".
struct Vertex {
    Vec2 at;
    PIXELSTEP_FIELDS(at)
};

struct NextBorder {
    Vec2 from;
    Vec2 to;
    std::size_t vertices;
    PIXELSTEP_FIELDS(from, to, vertices)
};

struct Cut {
    Vec2 crossing;
    PIXELSTEP_FIELDS(crossing)
};

/// The step "border": the lists start afresh for the window's border k, counted from 0.
template <class Real, class Tracer>
void announceBorder(std::size_t k, Vec2 from, Vec2 to, const std::vector<Xy<Real>>& input, Tracer& t) {
    t.table("_input", input, [](const Xy<Real>& p) { return Vertex{toVec2(p)}; });
    t.clearTable("_output");
    t.set("border", k + 1);
    t.unset("S", "P");
    t.step("border", NextBorder{from, to, input.size()});
    t.endPixel();
}

}  // namespace pixelstep::polyclip
