#include "algorithms/space/view.hpp"

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

namespace pixelstep::space {
namespace {

Mat4 perspectiveOf(const OrbitCamera& camera, Point size) {
    const Vec2 half = camera.nearPlane * std::tan(glm::radians(OrbitCamera::fieldOfView / 2)) * halfShape(size);
    return glm::frustum(-half.x, half.x, -half.y, half.y, camera.nearPlane, OrbitCamera::farPlane);
}

}  // namespace

View::View(const Mat4& worldToEye, const Mat4& eyeToClip, Point size)
    : worldToClip_(eyeToClip * worldToEye),
      clipToWorld_(glm::inverse(worldToClip_)),
      eye_(glm::inverse(worldToEye)[3]),
      forward_(-glm::inverse(worldToEye)[2]),
      size_(size) {}

View::View(const OrbitCamera& camera, Point size)
    : View(glm::lookAt(camera.eye(), Vec3(0), camera.up()), perspectiveOf(camera, size), size) {}

[[gnu::flatten]] Vec3 View::toWorld(const Vec3& screen) const {
    const Vec3 share = (screen + Vec3(0.5, 0.5, 0)) / Vec3(size_.x, size_.y, 1);
    const Vec4 world = clipToWorld_ * Vec4(2.0 * share - 1.0, 1);
    return Vec3(world) / world.w;
}

Vec3 View::pointAt(Vec2 place, double distance) const {
    const Vec3 first = toWorld({place.x, place.y, 0});
    const Vec3 last = toWorld({place.x, place.y, 1});
    return first + (distance - distanceTo(first)) / (distanceTo(last) - distanceTo(first)) * (last - first);
}

// Liang-Barsky, against the six planes of the view volume.
std::optional<std::array<Vec3, 2>> View::clip(const Vec4& a, const Vec4& b) const {
    double enter = 0;
    double leave = 1;
    for (int axis = 0; axis < 3; ++axis) {
        for (const double side : {1.0, -1.0}) {
            const double atA = a.w + side * a[axis];
            const double atB = b.w + side * b[axis];
            if (atA < 0 && atB < 0) return std::nullopt;
            if (atA < 0) enter = std::max(enter, atA / (atA - atB));
            if (atB < 0) leave = std::min(leave, atA / (atA - atB));
        }
    }
    if (enter > leave) return std::nullopt;
    return std::array{toScreen((1 - enter) * a + enter * b), toScreen((1 - leave) * a + leave * b)};
}

}  // namespace pixelstep::space
