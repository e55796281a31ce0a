#pragma once

#include <glm/mat4x4.hpp>
#include <optional>

#include "subjects/vectors.hpp"

namespace pixelstep::space {

using Vec4 = glm::dvec4;
using Mat4 = glm::dmat4;

/// A camera that looks at the origin from a point on a sphere round it.
struct OrbitCamera {
    static constexpr double fieldOfView = 40;  ///< In degrees, across the picture's shorter side.
    static constexpr double farPlane = 24;

    double yaw = 0;
    double pitch = 0;
    double distance = 3.2;
    double nearPlane = 1;

    Vec3 eye() const { return distance * directionAt(yaw, pitch); }
    /// Square to the line of sight, even when looking straight down.
    Vec3 up() const { return directionAt(yaw, pitch + 90); }
};

/// How space maps to a picture. *Clip* coordinates are homogeneous, and in view where −w ≤ x, y, z ≤ w. *Screen*
/// coordinates are x and y in pixels, and a depth z from 0 on the near plane to 1 on the far one.
class View {
public:
    View(const Mat4& worldToEye, const Mat4& eyeToClip, Point size);
    View(const OrbitCamera& camera, Point size);

    Point size() const { return size_; }
    const Vec3& eye() const { return eye_; }
    /// The distance in front of the eye, along the line of sight.
    double distanceTo(const Vec3& p) const { return glm::dot(p - eye_, forward_); }

    Vec4 toClip(const Vec3& p) const { return worldToClip_ * Vec4(p, 1); }
    Vec3 toScreen(const Vec4& clip) const {
        const Vec3 share = 0.5 * (Vec3(clip) / clip.w + 1.0);
        return {share.x * static_cast<double>(size_.x) - 0.5, share.y * static_cast<double>(size_.y) - 0.5, share.z};
    }
    Vec3 toWorld(const Vec3& screen) const;
    /// The point that shows at a place of the picture, at a distance in front of the eye.
    Vec3 pointAt(Vec2 place, double distance) const;
    Vec3 directionThrough(Vec2 place) const { return unitOrZero(toWorld({place.x, place.y, 0}) - eye_); }

    /// The ends, on the screen, of the part of a segment that is in view.
    std::optional<std::array<Vec3, 2>> clip(const Vec4& a, const Vec4& b) const;

private:
    Mat4 worldToClip_;
    Mat4 clipToWorld_;
    Vec3 eye_;
    Vec3 forward_;
    Point size_;
};

/// Positive beyond the near plane.
inline double pastNearPlane(const Vec4& clip) {
    return clip.z + clip.w;
}

inline Vec2 flat(const Vec3& screen) {
    return {screen.x, screen.y};
}

/// Half the picture's width and height, where its shorter side counts 2.
inline Vec2 halfShape(Point size) {
    return 1 / static_cast<double>(std::min(size.x, size.y)) * toVec2(size);
}

}  // namespace pixelstep::space
