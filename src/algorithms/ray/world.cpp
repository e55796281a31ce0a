#include "algorithms/ray/world.hpp"

#include <glm/common.hpp>

namespace pixelstep::space {
namespace {

bool isNearer(double t, const std::optional<Hit>& nearest) {
    return t > leastHitDistance && (!nearest || t < nearest->t);
}

std::optional<Hit> firstHitOn(const BoxedMesh& boxed, const Ray& ray) {
    const std::optional<BoxedMesh::Nearest> nearest = boxed.firstHit(ray);
    if (!nearest) return std::nullopt;
    const Mesh::Triangle& triangle = nearest->triangle;
    const auto [a, b, c] = boxed.mesh().positionsOf(triangle);
    const Vec3 color = boxed.mesh().colorOf(triangle.face, triangle.corners[0]);
    return Hit{nearest->t, unitOrZero(glm::cross(b - a, c - a)), {color}, faceName(triangle.face), false, &triangle};
}

}  // namespace

[[gnu::flatten]] std::optional<Hit> World::firstHit(const Ray& ray) const {
    std::optional<Hit> nearest = mesh ? firstHitOn(*mesh, ray) : std::nullopt;
    for (const Sphere& sphere : spheres) {
        const Stretch inside = withinRadius(ray.origin - sphere.center, ray.direction, sphere.radius);
        const double t = inside.enter > leastHitDistance ? inside.enter : inside.leave;
        if (isNearer(t, nearest)) nearest = Hit{t, unitOrZero(ray.at(t) - sphere.center), sphere.material, sphere.name};
    }
    if (!floorHeight || ray.direction.y == 0) return nearest;

    const double t = (*floorHeight - ray.origin.y) / ray.direction.y;
    const Vec3 p = ray.at(t);
    if (!isNearer(t, nearest) || std::max(std::abs(p.x), std::abs(p.z)) > floorHalfSide) return nearest;
    const bool isLight = (floorToInt(p.x / floorSquare) + floorToInt(p.z / floorSquare)) % 2 == 0;
    return Hit{t, {0, 1, 0}, {isLight ? Vec3(1, 0.98, 0.92) : Vec3(0.3, 0.38, 0.52)}, Word{"floor"}, true};
}

Vec3 World::skyAlong(const Vec3& direction) {
    return glm::mix(Vec3(0.86, 0.91, 0.97), Vec3(0.3, 0.52, 0.88), std::abs(direction.y));
}

}  // namespace pixelstep::space
