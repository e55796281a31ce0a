#include "algorithms/space/sketch.hpp"

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

#include "algorithms/space/family.hpp"
#include "core/side_views.hpp"
#include "core/steering.hpp"

namespace pixelstep::space {
namespace {

constexpr Point outsideSize{300, 300};
constexpr double lightDistance = 1.9;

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

/// From the camera's right and a little above, so that the frustum is always seen from the side.
View viewFromOutside(const View& camera) {
    const Vec3 eye = camera.eye();
    const double yaw = glm::degrees(std::atan2(eye.x, eye.z)) + 62;
    const double reach = std::max(2.15, 0.5 * glm::length(eye) + 0.95);
    const Vec3 target = std::max(0.0, reach - 2.05) * unitOrZero(eye);
    return {glm::lookAt(target + 40.0 * directionAt(yaw, 22), target, Vec3(0, 1, 0)),
            glm::ortho(-reach, reach, -reach, reach, 1.0, 80.0), outsideSize};
}

/// The point of the lights' sphere that shows nearest to a place, on the half that `wasAt` is on.
Vec3 lightShownAt(Vec2 place, const Vec3& wasAt, const View& view) {
    const Vec3 inPlane = view.pointAt(place, view.distanceTo(Vec3(0)));
    const Vec3 away = view.pointAt(place, view.distanceTo(Vec3(0)) + 1) - inPlane;
    const double depth = std::sqrt(std::max(0.0, lightDistance * lightDistance - glm::dot(inPlane, inPlane)));
    return unitOrZero(inPlane + std::copysign(depth, glm::dot(wasAt, away)) * away);
}

}  // namespace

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
}

void Sketch::wireframe(const Mesh& mesh) const {
    constexpr std::size_t mostEdges = 300;
    if (mesh.edges.size() > mostEdges) return;
    for (const Mesh::Edge& edge : mesh.edges) segment(mesh.vertices[edge.from], mesh.vertices[edge.to], Role::Guide);
}

Sketch sketchOnCanvas(Scene& scene, const View& view) {
    scene.outline(cornersOf(boundsOf(view.size())), Role::Guide);
    return {scene, view};
}

Mark& markPixels(Marks& marks, std::int64_t y, std::int64_t xBegin, std::int64_t xEnd, Role role) {
    return marks.outline(cornersOf(Rect::around(toVec2(Point{xBegin, y}), toVec2(Point{xEnd - 1, y})).grown(0.5)),
                         role);
}

OutsideView::OutsideView(Scene& scene, const View& camera)
    : OutsideView(addSideFigure(scene, "@figure.outside", outsideSize), camera) {}

OutsideView::OutsideView(Figure& figure, const View& camera)
    : Sketch(figure.marks, viewFromOutside(camera)), figure_(figure) {
    std::vector<Vec3> nearCorners;
    std::vector<Vec3> farCorners;
    for (const Vec2 corner : cornersOf(boundsOf(camera.size()))) {
        nearCorners.push_back(camera.toWorld({corner.x, corner.y, 0}));
        const double farEnough = std::max(camera.distanceTo(Vec3(0)), camera.distanceTo(nearCorners.back())) + 0.4;
        farCorners.push_back(camera.pointAt(corner, farEnough));
        segment(camera.pointAt(corner, 0), farCorners.back(), Role::Guide);
    }
    outline(farCorners, Role::Guide);
    outline(nearCorners, Role::Frame);
    dot(camera.eye(), Role::Frame).label("@figure.eye");
}

void OutsideView::showMesh(const Mesh& mesh) {
    const Stage stage{mesh, view()};
    const ProjectedMesh projected(mesh, stage.view);
    Framebuffer picture(outsideSize.x, outsideSize.y);
    DepthBuffer depths(outsideSize);
    for (const Mesh::Triangle& triangle : mesh.triangles) {
        projected.forEachPiece(triangle, [&](const ScreenTriangle& piece) {
            piece.forEachSpan([&](const Span& span) {
                const Color color = stage.flatColorOf(triangle.face).withAlpha(190);
                depths.forEachNearer(span, [&](std::int64_t x) { picture.plot(x, span.y, color); });
            });
        });
    }
    figure_.features.add(FigurePicture{std::move(picture)});
}

void OutsideView::showByRays(const std::function<Color(const Vec3&, const Vec3&)>& colorAlong) {
    // The view is orthographic, so its rays are parallel and evenly spaced.
    const Vec3 origin = view().toWorld({0, 0, 0});
    const Vec3 across = view().toWorld({1, 0, 0}) - origin;
    const Vec3 up = view().toWorld({0, 1, 0}) - origin;
    const Vec3 direction = unitOrZero(view().toWorld({0, 0, 1}) - origin);
    Framebuffer picture(outsideSize.x, outsideSize.y);
    for (std::int64_t y = 0; y < outsideSize.y; ++y) {
        for (std::int64_t x = 0; x < outsideSize.x; ++x) {
            const Vec3 from = origin + static_cast<double>(x) * across + static_cast<double>(y) * up;
            picture.plot(x, y, colorAlong(from, direction));
        }
    }
    figure_.features.add(FigurePicture{std::move(picture)});
}

void OutsideView::showLights(const Input& input) {
    Grips grips;
    for (const Vec3& light : lightsOf(input)) {
        const std::size_t index = grips.all.size();
        const auto move = [index, light, seen = view()](Input& changed, Vec2 to) {
            const Vec3 moved = lightShownAt(to, light, seen);
            std::vector<double>& angles = changed.edit("lights").numbers;
            angles[2 * index] = std::round(glm::degrees(std::atan2(moved.x, moved.z))) + 0.0;
            angles[2 * index + 1] = std::round(glm::degrees(std::asin(std::clamp(moved.y, -1.0, 1.0)))) + 0.0;
        };
        arrow(lightDistance * light, 0.7 * lightDistance * light, Role::Candidate);
        dot(lightDistance * light, Role::Candidate).label("@figure.light", {index + 1});
        grips.all.push_back({placeOf(lightDistance * light).value_or(Vec2{}), move});
    }
    figure_.features.add(std::move(grips));
}

Marks& showDepthBuffer(Scene& scene, const Stage& stage, const HasBeenDrawn& hasBeenDrawn) {
    const Point size = stage.view.size();
    const ProjectedMesh projected(stage.mesh, stage.view);
    DepthBuffer depths(size);
    double nearest = 1;
    double farthest = 0;
    for (std::size_t i = 0; i < stage.mesh.triangles.size(); ++i) {
        projected.forEachPiece(stage.mesh.triangles[i], [&](const ScreenTriangle& piece) {
            for (const ScreenCorner& corner : piece.corners()) {
                nearest = std::min(nearest, corner.at.z);
                farthest = std::max(farthest, corner.at.z);
            }
            piece.forEachSpan([&](Span span) {
                while (span.xEnd > span.xBegin && !hasBeenDrawn(i, {span.xEnd - 1, span.y})) --span.xEnd;
                depths.forEachNearer(span, [](std::int64_t /*x*/) {});
            });
        });
    }

    Framebuffer picture(size.x, size.y, Color::hex(0x10141c));
    for (std::int64_t y = 0; y < size.y; ++y) {
        for (std::int64_t x = 0; x < size.x; ++x) {
            const double remoteness = (depths.at(x, y) - nearest) / std::max(farthest - nearest, 1e-9);
            if (depths.at(x, y) < 1) picture.plot(x, y, toColor(Vec3(1 - 0.8 * remoteness)));
        }
    }
    Figure& figure = addSideFigure(scene, "@figure.depth", size);
    figure.features.add(FigurePicture{std::move(picture)});
    return figure.marks;
}

HasBeenDrawn drawnInOrder(const Moment& now) {
    const auto valueOr = [&](const char* name) { return now[name].empty() ? -1 : now[name].integer(); };
    const std::array place{now.isLast() ? INT64_MAX : valueOr("_triangle"), valueOr("y"), valueOr("x")};
    return [place](std::size_t triangle, Point pixel) {
        return std::array{static_cast<std::int64_t>(triangle), pixel.y, pixel.x} <= place;
    };
}

void markRasterPlace(const Moment& now, const Stage& stage, Scene& scene, const OutsideView& outside) {
    const Sketch canvas = sketchOnCanvas(scene, stage.view);
    if (now.isLast()) return;
    canvas.wireframe(stage.mesh);
    if (!now["_triangle"].empty()) {
        const auto corners = stage.mesh.positionsOf(stage.mesh.triangles[now["_triangle"].integer()]);
        canvas.outline({corners.begin(), corners.end()}, Role::Ideal);
        outside.triangle(corners, Role::Chosen);
    }
    if (now["y"].empty() || now["_xBegin"].empty()) return;
    const std::int64_t y = now["y"].integer();
    markPixels(scene, y, now["_xBegin"].integer(), now["_xLast"].integer() + 1, Role::Candidate);
    if (!now["x"].empty()) markPixels(scene, y, now["x"].integer(), now["x"].integer() + 1, Role::Probe);
}

}  // namespace pixelstep::space
