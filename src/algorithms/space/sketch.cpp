#include "algorithms/space/sketch.hpp"

#include "core/showing/side_views.hpp"

namespace pixelstep::space {
namespace {

/// Twice a ring's area over its perimeter, which for a triangle is the radius of its incircle. 0 unless convex.
double roomIn(const std::vector<Vec2>& ring) {
    double twiceArea = 0;
    double perimeter = 0;
    bool turnsLeft = false;
    bool turnsRight = false;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Vec2 next = ring[(i + 1) % ring.size()];
        const double turn = cross(next - ring[i], ring[(i + 2) % ring.size()] - next);
        turnsLeft = turnsLeft || turn > 0;
        turnsRight = turnsRight || turn < 0;
        twiceArea += cross(ring[i] - ring[0], next - ring[0]);
        perimeter += length(next - ring[i]);
    }
    return turnsLeft == turnsRight ? 0 : std::abs(twiceArea) / perimeter;
}

}  // namespace

Rect boundsOf(Point size) {
    return Rect::around({0, 0}, toVec2(size - Point{1, 1})).grown(0.5);
}

Figure& addSideFigure(Scene& scene, const char* title, Point size) {
    scene.figure(title, boundsOf(size), 9);
    Figure& figure = scene.figures.back();
    figure.keepsAspect = true;
    figure.features.add(BesideCanvas{});
    return figure;
}

std::optional<Vec2> Sketch::placeOf(const Vec3& p) const {
    const Vec4 clip = view_.toClip(p);
    return pastNearPlane(clip) >= 0 ? std::optional(flat(view_.toScreen(clip))) : std::nullopt;
}

Mark& Sketch::segment(const Vec3& from, const Vec3& to, Role role) const {
    const Vec4 a = view_.toClip(from);
    const Vec4 b = view_.toClip(to);
    if (pastNearPlane(a) < 0 && pastNearPlane(b) < 0) return marks_.path({}, role);
    const auto end = [&](const Vec4& own, const Vec4& other) {
        const double past = pastNearPlane(own);
        return flat(view_.toScreen(past >= 0 ? own : own + past / (past - pastNearPlane(other)) * (other - own)));
    };
    return marks_.segment(end(a, b), end(b, a), role);
}

Mark& Sketch::arrow(const Vec3& from, const Vec3& to, Role role) const {
    Mark& mark = segment(from, to, role);
    mark.shape = Mark::Shape::Arrow;
    return mark;
}

Mark& Sketch::dot(const Vec3& at, Role role) const {
    const std::optional<Vec2> place = placeOf(at);
    return place ? marks_.dot(*place, role) : marks_.path({}, role);
}

void Sketch::path(const std::vector<Vec3>& points, Role role) const {
    std::vector<Vec2> places;
    for (const Vec3& point : points) {
        if (const std::optional<Vec2> place = placeOf(point)) places.push_back(*place);
    }
    if (places.size() == points.size()) {
        marks_.path(std::move(places), role);
        return;
    }
    for (std::size_t i = 1; i < points.size(); ++i) segment(points[i - 1], points[i], role);
}

void Sketch::outline(std::vector<Vec3> ring, Role role) const {
    ring.push_back(ring.front());
    path(ring, role);
}

void Sketch::triangle(const std::array<Vec3, 3>& corners, Role role) const {
    for (const ScreenTriangle& piece : clipToNearPlane(corners, view_)) {
        const auto& [a, b, c] = piece.corners();
        marks_.area({flat(a.at), flat(b.at), flat(c.at)}, role);
    }
    outline({corners.begin(), corners.end()}, role);
}

void Sketch::face(const Mesh& mesh, Mesh::Index face, Role role) const {
    outline(mesh.outlineOf(face), role);
    name(mesh.outlineOf(face), faceName(face), role);
}

void Sketch::name(const std::vector<Vec3>& ring, const Value& name, Role role) const {
    constexpr double leastRoom = 0.04;
    Vec3 middle(0);
    std::vector<Vec2> shown;
    for (const Vec3& corner : ring) {
        middle += corner / static_cast<double>(ring.size());
        if (const std::optional<Vec2> place = placeOf(corner)) shown.push_back(*place);
    }
    const auto side = static_cast<double>(std::min(view_.size().x, view_.size().y));
    if (shown.size() == ring.size() && roomIn(shown) >= leastRoom * side) {
        marks_.note(placeOf(middle).value_or(shown.front()), role, "{0}", {name}).within(shown);
    } else {
        dot(middle, role).label("{0}", {name});
    }
}

void Sketch::edge(const Mesh& mesh, const Mesh::Edge& edge, Role role) const {
    segment(mesh.vertices[edge.from], mesh.vertices[edge.to], role);
    for (const std::int64_t end : {edge.from, edge.to}) dot(mesh.vertices[end], role).label("{0}", {vertexName(end)});
}

void Sketch::wireframe(const Mesh& mesh) const {
    constexpr std::size_t mostEdges = 300;
    if (mesh.edges.size() > mostEdges) return;
    for (const Mesh::Edge& edge : mesh.edges) segment(mesh.vertices[edge.from], mesh.vertices[edge.to], Role::Guide);
}

Sketch sketchOnCanvas(Scene& scene, const View& view) {
    scene.outline(cornersOf(boundsOf(view.size())), Role::Guide).means("picture");
    return {scene, view};
}

Sketch sketchOnCanvas(Scene& scene, const Stage& stage) {
    const Sketch canvas = sketchOnCanvas(scene, stage.view);
    for (const Vec3& vertex : stage.mesh.vertices) {
        if (const std::optional<Vec2> place = canvas.placeOf(vertex))
            scene.extent.include(boundsOf(stage.view.size()).clamp(*place));
    }
    return canvas;
}

Mark& markPixels(Marks& marks, std::int64_t y, std::int64_t xBegin, std::int64_t xEnd, Role role) {
    return marks.outline(cornersOf(Rect::around(toVec2(Point{xBegin, y}), toVec2(Point{xEnd - 1, y})).grown(0.5)),
                         role);
}

}  // namespace pixelstep::space
