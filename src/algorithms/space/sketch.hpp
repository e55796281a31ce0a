#pragma once

#include <functional>

#include "algorithms/space/stage.hpp"
#include "core/showing/scene.hpp"
#include "core/tracing/moment.hpp"

namespace pixelstep::space {

/// Makes marks for things in space, as one view sees them. What lies before its near plane is left out.
class Sketch {
public:
    Sketch(Marks& marks, const View& view) : marks_(marks), view_(view) {}

    const View& view() const { return view_; }
    std::optional<Vec2> placeOf(const Vec3& p) const;

    Mark& segment(const Vec3& from, const Vec3& to, Role role) const;
    Mark& arrow(const Vec3& from, const Vec3& to, Role role) const;
    Mark& dot(const Vec3& at, Role role) const;
    void path(const std::vector<Vec3>& points, Role role) const;
    void outline(std::vector<Vec3> ring, Role role) const;
    /// Tinted and outlined.
    void triangle(const std::array<Vec3, 3>& corners, Role role) const;
    /// Outlined and named.
    void face(const Mesh& mesh, Mesh::Index face, Role role) const;
    /// Writes a name inside a flat ring, or if that shows too small, beside a dot at its middle.
    void name(const std::vector<Vec3>& ring, const Value& name, Role role) const;
    /// With its vertices, under their names.
    void edge(const Mesh& mesh, const Mesh::Edge& edge, Role role) const;
    /// All the edges, if they are few enough to help.
    void wireframe(const Mesh& mesh) const;

private:
    Marks& marks_;
    View view_;
};

/// Frames the picture on the canvas, and returns a sketch through its camera.
Sketch sketchOnCanvas(Scene& scene, const View& view);
/// The same, and keeps the whole mesh in view. In a coarse picture, that reaches well past its pixels.
Sketch sketchOnCanvas(Scene& scene, const Stage& stage);
/// Outlines pixels xBegin ≤ x < xEnd of row y.
Mark& markPixels(Marks& marks, std::int64_t y, std::int64_t xBegin, std::int64_t xEnd, Role role);

/// The part of the plane that a picture's pixels cover.
Rect boundsOf(Point size);
/// A figure beside the canvas, for a picture of this size.
Figure& addSideFigure(Scene& scene, const char* title, Point size);

}  // namespace pixelstep::space
