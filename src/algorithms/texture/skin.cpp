#include "algorithms/texture/skin.hpp"

#include <glm/common.hpp>

namespace pixelstep::space {
namespace {

/// Where a point shows on the side of the cube round the mesh that its face looks at.
Vec2 onSideOfCube(const Vec3& p, const Vec3& normal) {
    const Vec3 facing = glm::abs(normal);
    Vec2 place{normal.z < 0 ? -p.x : p.x, p.y};
    if (facing.x > facing.z) place = {normal.x < 0 ? p.z : -p.z, p.y};
    if (facing.y > std::max(facing.x, facing.z)) place = {p.x, normal.y < 0 ? p.z : -p.z};
    return 0.5 * (place + Vec2{1, 1});
}

}  // namespace

CornerCoordinates Skin::coordinatesOf(const Mesh::Triangle& triangle) const {
    constexpr Rect sensible = Rect{0, 0, 0, 0}.grown(1e6);
    const auto isGiven = [&](Mesh::Index corner) {
        return corner < mesh_.cornerCoordinates.size() && !std::isnan(mesh_.cornerCoordinates[corner].x) &&
               !std::isnan(mesh_.cornerCoordinates[corner].y);
    };
    const bool hasItsOwn = std::all_of(triangle.corners.begin(), triangle.corners.end(), isGiven);
    CornerCoordinates coordinates;
    for (std::size_t i = 0; i < 3; ++i) {
        const Mesh::Index corner = triangle.corners[i];
        const Vec2 uv = hasItsOwn ? sensible.clamp(mesh_.cornerCoordinates[corner])
                                  : onSideOfCube(mesh_.positionOf(corner), mesh_.faceNormals[triangle.face]);
        coordinates.corners[i] = {repeat_.x * uv.x, repeat_.y * uv.y};
    }
    return coordinates;
}

CornerCoordinates Skin::coordinatesOf(const Fragment& fragment) const {
    const CornerCoordinates whole = coordinatesOf(mesh_.triangles[fragment.triangle]);
    const auto& [a, b, c] = fragment.corners;
    return {{whole.at(a.weights), whole.at(b.weights), whole.at(c.weights)}};
}

}  // namespace pixelstep::space
