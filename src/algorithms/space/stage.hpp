#pragma once

#include "algorithms/space/brief.hpp"
#include "algorithms/space/raster.hpp"
#include "core/showing/rendering.hpp"

namespace pixelstep::space {

/// A mesh in front of a camera.
struct Stage {
    const Mesh& mesh;
    View view;
    bool spansArePhases = false;  ///< If not, faces are.

    /// A plain colour for a face, which shows its slope and, in a small mesh, tells it from its neighbours.
    Color flatColorOf(Mesh::Index face) const;
    bool endsFace(std::size_t triangle) const {
        return triangle + 1 == mesh.triangles.size() ||
               mesh.triangles[triangle + 1].face != mesh.triangles[triangle].face;
    }
};

inline Tag faceName(std::int64_t face) {
    return {"f#", face};
}
inline Tag vertexName(std::int64_t vertex) {
    return {"v#", vertex};
}
inline Tag edgeName(const Mesh::Edge& edge) {
    return {"v#v#", edge.from, edge.to};
}

// The part of a mesh that an algorithm has reached: its name is a listed variable, and its index is for the marks.

template <class Tracer>
void noteFace(Mesh::Index face, Tracer& t) {
    t.set("face", faceName(face));
    t.set("_face", face);
}

template <class Tracer>
void noteVertex(std::size_t vertex, Tracer& t) {
    t.set("vertex", vertexName(static_cast<std::int64_t>(vertex)));
    t.set("_vertex", vertex);
}

template <class Tracer>
void noteEdge(const Mesh& mesh, std::size_t edge, Tracer& t) {
    t.set("edge", edgeName(mesh.edges[edge]));
    t.set("_edge", edge);
}

template <class Tracer>
void clearPicture(Point size, Tracer& t) {
    for (std::int64_t y = 0; y < size.y; ++y) {
        if (t.rows().has(y)) t.span(y, 0, size.x, transparent);
    }
}

/// Clears the picture, and reports the mesh's counts.
template <class Tracer>
void beginPicture(const Mesh& mesh, Point size, Tracer& t) {
    clearPicture(size, t);
    t.result().facts = {{"vertices", mesh.vertices.size()}, {"faces", mesh.faceCount()}};
}

/// Bresenham's pixels for a segment of the screen, as far as they are in the picture.
std::vector<Point> pixelsAlong(const Segment& segment, Point size);

template <class Tracer>
void drawSolid(const Segment& segment, Point size, Tracer& t) {
    for (const Point pixel : pixelsAlong(segment, size)) t.plot(pixel);
}

template <class Tracer>
void drawDashed(const Segment& segment, Point size, Tracer& t) {
    const std::vector<Point> pixels = pixelsAlong(segment, size);
    // The ends are left to the solid lines that meet there.
    for (std::size_t i = 2; i + 2 < pixels.size(); ++i) {
        if (i % 5 >= 2) t.plot(pixels[i], Color::hex(0xb4bccb));
    }
}

/// The part of a segment of space that is in view.
std::optional<Segment> visiblePart(const Vec3& from, const Vec3& to, const View& view);

}  // namespace pixelstep::space
