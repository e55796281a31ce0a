#pragma once

#include "algorithms/ray/boxed_mesh.hpp"

namespace pixelstep::space {

struct Material {
    Vec3 color{1};
    double reflection = 0;    ///< The share of its light that comes by the mirror direction.
    double transparency = 0;  ///< The share that comes through it.
    double refractiveIndex = 1;
};

struct Hit {
    double t;
    Vec3 normal;  ///< Outwards, and of unit length.
    Material material;
    Value name;
    bool isFloor = false;
    const Mesh::Triangle* triangle = nullptr;  ///< If it is the mesh that is hit.
};

/// What rays can hit.
struct World {
    struct Sphere {
        Vec3 center;
        double radius;
        Material material;
        Word name;
    };

    static constexpr double floorHalfSide = 2;
    static constexpr double floorSquare = 0.5;

    std::vector<Sphere> spheres;
    std::optional<double> floorHeight;      ///< Of a chequered square.
    std::shared_ptr<const BoxedMesh> mesh;  ///< May be null.

    std::optional<Hit> firstHit(const Ray& ray) const;
    static Vec3 skyAlong(const Vec3& direction);
};

}  // namespace pixelstep::space
