#pragma once

#include <glm/geometric.hpp>

#include "subjects/mesh.hpp"
#include "support/runs.hpp"

namespace pixelstep::test {

using space::Mesh;
using space::Vec3;

/// The orbit camera, from its definition and without any matrix.
struct Pinhole {
    Vec3 eye;
    Vec3 forward;
    Vec3 right;
    Vec3 up;
    Vec2 size;
    double nearPlane;

    explicit Pinhole(const Input& input)
        : size(input.vec2("size")), nearPlane(input.has("near") ? input.number("near") : 1) {
        const double yaw = input.number("yaw") * M_PI / 180;
        const double pitch = input.number("pitch") * M_PI / 180;
        forward = -Vec3(std::sin(yaw) * std::cos(pitch), std::sin(pitch), std::cos(yaw) * std::cos(pitch));
        eye = -input.number("distance") * forward;
        right = {std::cos(yaw), 0, -std::sin(yaw)};
        up = glm::cross(right, forward);
    }

    double pixelsPerUnit() const { return std::min(size.x, size.y) / 2 / std::tan(20 * M_PI / 180); }
    /// Scaled to advance by 1 along the line of sight.
    Vec3 through(double x, double y) const {
        return forward + ((x + 0.5 - size.x / 2) * right + (y + 0.5 - size.y / 2) * up) / pixelsPerUnit();
    }
    Vec2 project(const Vec3& p) const {
        const double scale = pixelsPerUnit() / glm::dot(p - eye, forward);
        return {scale * glm::dot(p - eye, right) + size.x / 2 - 0.5, scale * glm::dot(p - eye, up) + size.y / 2 - 0.5};
    }
};

struct MeshHit {
    int triangle = -1;
    int face = -1;
    double t = HUGE_VAL;
    Vec3 weights{0};
};

/// By brute force: the plane of each triangle, and then the areas that the point cuts it into.
inline MeshHit castAt(const Mesh& mesh, const Vec3& from, const Vec3& direction, double least) {
    MeshHit nearest;
    for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
        const auto [a, b, c] = mesh.positionsOf(mesh.triangles[i]);
        const Vec3 normal = glm::cross(b - a, c - a);
        const double t = glm::dot(a - from, normal) / glm::dot(direction, normal);
        if (!(t >= least && t < nearest.t)) continue;
        const Vec3 p = from + t * direction;
        const auto area = [&](const Vec3& u, const Vec3& v) {
            return glm::dot(glm::cross(u - p, v - p), normal) / glm::dot(normal, normal);
        };
        const Vec3 weights(area(b, c), area(c, a), area(a, b));
        if (weights.x < 0 || weights.y < 0 || weights.z < 0) continue;
        nearest = {static_cast<int>(i), static_cast<int>(mesh.triangles[i].face), t, weights};
    }
    return nearest;
}

/// What a pixel's centre sees, unless it is so close to the border of a triangle that snapping could change that.
inline std::optional<MeshHit> clearHit(const Mesh& mesh, const Pinhole& camera, Point pixel) {
    const auto cast = [&](double dx, double dy) {
        return castAt(mesh, camera.eye, camera.through(toVec2(pixel).x + dx, toVec2(pixel).y + dy), camera.nearPlane);
    };
    const MeshHit hit = cast(0, 0);
    for (const Vec2 aside : {Vec2{0.02, 0.02}, {-0.02, 0.02}, {0.02, -0.02}, {-0.02, -0.02}}) {
        if (cast(aside.x, aside.y).triangle != hit.triangle) return std::nullopt;
    }
    return hit;
}

inline Framebuffer pictureFrom(const Input& input) {
    Framebuffer picture(input.point("size").x, input.point("size").y);
    draw(input, picture);
    return picture;
}

inline std::string anyView(Random& random) {
    return " yaw=" + std::to_string(random.between(-180, 180)) + " pitch=" + std::to_string(random.between(-90, 90));
}

inline double factIn(const Result& result, std::string_view name) {
    for (const Result::Fact& fact : result.facts) {
        if (fact.name == name) return fact.value.number();
    }
    return NAN;
}

}  // namespace pixelstep::test
