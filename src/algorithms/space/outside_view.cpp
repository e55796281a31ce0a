#include "algorithms/space/outside_view.hpp"

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

#include "algorithms/space/family.hpp"
#include "core/showing/side_views.hpp"
#include "core/showing/steering.hpp"

namespace pixelstep::space {
namespace {

constexpr double longerSide = 420;
constexpr double lightDistance = 1.4;

/// Of the frustum, which is drawn as far as the middle of what the camera looks at.
struct Corner {
    Vec3 atEye;
    Vec3 atNearPlane;
    Vec3 atEnd;
};

std::vector<Corner> frustumOf(const View& camera) {
    std::vector<Corner> corners;
    for (const Vec2 place : cornersOf(boundsOf(camera.size()))) {
        const Vec3 nearest = camera.toWorld({place.x, place.y, 0});
        const double end = std::max(camera.distanceTo(Vec3(0)), camera.distanceTo(nearest) + 0.3);
        corners.push_back({camera.pointAt(place, 0), nearest, camera.pointAt(place, end)});
    }
    return corners;
}

/// From the camera's right and a little above, so that the frustum is always seen from the side.
View viewFromOutside(const View& camera, double radius) {
    const Vec3 eye = camera.eye();
    const double yaw = glm::degrees(std::atan2(eye.x, eye.z)) + 52;
    const Mat4 toEye = glm::lookAt(40.0 * directionAt(yaw, 26), Vec3(0), Vec3(0, 1, 0));

    Rect seen = Rect{0, 0, 0, 0}.grown(radius);
    for (const Corner& corner : frustumOf(camera)) {
        for (const Vec3& point : {corner.atEye, corner.atEnd}) seen.include(flat(toEye * Vec4(point, 1)));
    }
    seen = seen.grown(0.035 * seen.size().x);
    const double pixel = std::max(seen.size().x, seen.size().y) / longerSide;
    const Point size{std::max<std::int64_t>(1, roundToInt(seen.size().x / pixel)),
                     std::max<std::int64_t>(1, roundToInt(seen.size().y / pixel))};
    return {toEye, glm::ortho(seen.xmin, seen.xmax, seen.ymin, seen.ymax, 1.0, 80.0), size};
}

/// The point of the lights' sphere that shows nearest to a place, on the half that `wasAt` is on.
Vec3 lightShownAt(Vec2 place, const Vec3& wasAt, const View& view) {
    const Vec3 inPlane = view.pointAt(place, view.distanceTo(Vec3(0)));
    const Vec3 away = view.pointAt(place, view.distanceTo(Vec3(0)) + 1) - inPlane;
    const double depth = std::sqrt(std::max(0.0, lightDistance * lightDistance - glm::dot(inPlane, inPlane)));
    return unitOrZero(inPlane + std::copysign(depth, glm::dot(wasAt, away)) * away);
}

/// Equal settings may still hold different assets, if a file has been read again.
bool isSame(const Input& a, const Input& b) {
    const std::vector<Parameter>& all = a.algorithm().parameters;
    const auto sharesAsset = [&](const Parameter& one) {
        return a.setting(one.name).asset == b.setting(one.name).asset;
    };
    return a == b && std::all_of(all.begin(), all.end(), sharesAsset);
}

}  // namespace

OutsideView::OutsideView(Scene& scene, const Input& input, const View& camera, double radius)
    : OutsideView(addSideFigure(scene, "@figure.outside", {1, 1}), input, camera, radius) {}

OutsideView::OutsideView(Figure& figure, const Input& input, const View& camera, double radius)
    : Sketch(figure.marks, viewFromOutside(camera, input.has("lights") ? std::max(radius, lightDistance) : radius)),
      figure_(figure),
      input_(input) {
    figure.extent = boundsOf(view().size());
    const std::vector<Corner> corners = frustumOf(camera);
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Corner& next = corners[(i + 1) % corners.size()];
        segment(corners[i].atEye, corners[i].atEnd, Role::Guide).dashed().means("frustum");
        segment(corners[i].atEnd, next.atEnd, Role::Guide).dashed().means("frustum");
        segment(corners[i].atNearPlane, next.atNearPlane, Role::Frame).means("camera");
    }
    dot(camera.eye(), Role::Frame).label("@figure.eye").means("camera");
    if (input.has("lights")) showLights();
}

/// Every step of a run has the same picture, so the latest is kept.
void OutsideView::showPicture(const std::function<void(Framebuffer&)>& render) {
    thread_local std::optional<Input> renderedFor;
    thread_local Framebuffer picture;
    if (!renderedFor || !isSame(*renderedFor, input_)) {
        renderedFor.reset();
        picture = Framebuffer(view().size().x, view().size().y);
        render(picture);
        renderedFor = input_;
    }
    figure_.features.add(FigurePicture{picture});
}

void OutsideView::showMesh(const Mesh& mesh) {
    showPicture([&](Framebuffer& picture) {
        const Stage stage{mesh, view()};
        const ProjectedMesh projected(mesh, stage.view);
        DepthBuffer depths(view().size());
        for (const Mesh::Triangle& triangle : mesh.triangles) {
            const Color color = stage.flatColorOf(triangle.face).withAlpha(190);
            projected.forEachPiece(triangle, [&](const ScreenTriangle& piece) {
                piece.forEachSpan([&](const Span& span) {
                    depths.forEachNearer(span, [&](std::int64_t x) { picture.plot(x, span.y, color); });
                });
            });
        }
    });
}

void OutsideView::showByRays(const std::function<Color(const Vec3&, const Vec3&)>& colorAlong) {
    showPicture([&](Framebuffer& picture) {
        // The view is orthographic, so its rays are parallel and evenly spaced.
        const Vec3 origin = view().toWorld({0, 0, 0});
        const Vec3 across = view().toWorld({1, 0, 0}) - origin;
        const Vec3 up = view().toWorld({0, 1, 0}) - origin;
        const Vec3 direction = unitOrZero(view().toWorld({0, 0, 1}) - origin);
        for (std::int64_t y = 0; y < picture.height(); ++y) {
            for (std::int64_t x = 0; x < picture.width(); ++x) {
                const Vec3 from = origin + static_cast<double>(x) * across + static_cast<double>(y) * up;
                picture.plot(x, y, colorAlong(from, direction));
            }
        }
    });
}

void OutsideView::showLights() {
    Grips grips;
    for (const Vec3& light : lightsOf(input_)) {
        const std::size_t index = grips.all.size();
        const auto move = [index, light, seen = view()](Input& changed, Vec2 to) {
            const Vec3 moved = lightShownAt(to, light, seen);
            std::vector<double>& angles = changed.edit("lights").numbers;
            angles[2 * index] = std::round(glm::degrees(std::atan2(moved.x, moved.z))) + 0.0;
            angles[2 * index + 1] = std::round(glm::degrees(std::asin(std::clamp(moved.y, -1.0, 1.0)))) + 0.0;
        };
        arrow(lightDistance * light, 0.7 * lightDistance * light, Role::Second).means("light");
        dot(lightDistance * light, Role::Second).means("light").label("@figure.light", {index + 1});
        grips.all.push_back({placeOf(lightDistance * light).value_or(Vec2{}), move});
    }
    figure_.features.add(std::move(grips));
}

}  // namespace pixelstep::space
