#pragma once

#include "algorithms/space/raster_marks.hpp"
#include "algorithms/space/stage.hpp"

namespace pixelstep::space {

struct NthTriangle {
    std::size_t number;  ///< From 1.
    std::size_t count;
    PIXELSTEP_FIELDS(number, count)
};

// A rasterizer notes in these variables how far it has come, for its sentences and for `markRasterPlace`.

template <class Tracer>
void noteTriangle(const Mesh& mesh, std::size_t triangle, Tracer& t) {
    t.set("face", faceName(mesh.triangles[triangle].face));
    t.set("_triangle", triangle);
    t.unset("y", "x", "_xBegin", "_xLast");
}

template <class Tracer>
void noteSpan(const Span& span, Tracer& t) {
    t.set("y", span.y);
    t.set("_xBegin", span.xBegin);
    t.set("_xLast", span.xEnd - 1);
    t.unset("x");
}

template <class Tracer>
void noteEnd(Tracer& t) {
    t.unset("face", "_triangle", "y", "x", "_xBegin", "_xLast");
}

}  // namespace pixelstep::space
