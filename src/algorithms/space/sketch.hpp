#pragma once

#include <functional>

#include "algorithms/space/stage.hpp"
#include "core/moment.hpp"
#include "core/scene.hpp"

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
    void face(const Mesh& mesh, Mesh::Index face, Role role) const;
    /// All the edges, if they are few enough to help.
    void wireframe(const Mesh& mesh) const;

private:
    Marks& marks_;
    View view_;
};

/// Frames the picture on the canvas, and returns a sketch through its camera.
Sketch sketchOnCanvas(Scene& scene, const View& view);
/// Outlines pixels xBegin ≤ x < xEnd of row y.
Mark& markPixels(Marks& marks, std::int64_t y, std::int64_t xBegin, std::int64_t xEnd, Role role);

/// A figure beside the canvas that shows the camera and its frustum from outside.
class OutsideView : public Sketch {
public:
    OutsideView(Scene& scene, const View& camera);

    /// Renders a mesh under the marks.
    void showMesh(const Mesh& mesh);
    /// Renders under the marks whatever colour `colorAlong` finds along each line of sight.
    void showByRays(const std::function<Color(const Vec3& from, const Vec3& direction)>& colorAlong);
    /// Adds the input's lights, which can then be dragged.
    void showLights(const Input& input);

private:
    OutsideView(Figure& figure, const View& camera);

    Figure& figure_;
};

/// Whether a triangle has had its turn at a pixel.
using HasBeenDrawn = std::function<bool(std::size_t triangle, Point pixel)>;

/// A figure beside the canvas that shows the depth buffer, near as light and far as dark. It is rendered again from
/// what has been drawn, since the trace does not hold it.
Marks& showDepthBuffer(Scene& scene, const Stage& stage, const HasBeenDrawn& hasBeenDrawn);

/// For an algorithm that draws triangle after triangle and row after row, and keeps its place in the variables
/// `_triangle`, `y` and `x`.
HasBeenDrawn drawnInOrder(const Moment& now);

/// Marks the triangle, span and pixel that such an algorithm has reached, on the canvas and from outside.
void markRasterPlace(const Moment& now, const Stage& stage, Scene& scene, const OutsideView& outside);

}  // namespace pixelstep::space
