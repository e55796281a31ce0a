#pragma once

#include <glm/common.hpp>

#include "algorithms/ray/ray.hpp"

namespace pixelstep::space {

/// A box whose sides are square to the axes. It starts empty.
struct BoundingBox {
    Vec3 low{HUGE_VAL};
    Vec3 high{-HUGE_VAL};

    void include(const Vec3& point) {
        low = glm::min(low, point);
        high = glm::max(high, point);
    }
    /// Of two that are equally long, the first.
    int longestAxis() const {
        const Vec3 size = high - low;
        return size.x >= std::max(size.y, size.z) ? 0 : (size.y >= size.z ? 1 : 2);
    }
};

/// A bounding volume hierarchy: a binary tree of boxes, each of which holds all the triangles below it.
struct Bvh {
    struct Node {
        BoundingBox box;
        std::size_t begin;  ///< Its triangles, in `order`.
        std::size_t end;
        int axis = 0;           ///< That of its split.
        std::size_t upper = 0;  ///< Its second child, or 0 in a leaf. The first follows it in `nodes`.

        bool isLeaf() const { return upper == 0; }
        std::size_t count() const { return end - begin; }
    };

    std::vector<Node> nodes;         ///< The root comes first.
    std::vector<std::size_t> order;  ///< The mesh's triangles, by their indices.
};

/// Where a ray's line is between each pair of a box's planes.
struct Slabs {
    std::array<Stretch, 3> along;

    Slabs(const Ray& ray, const BoundingBox& box) {
        // The margin keeps a flat box, and a hit on its very border, from being lost to rounding.
        const Vec3 half = (box.high - box.low) / 2.0 + leastHitDistance;
        const Vec3 offset = ray.origin - (box.low + box.high) / 2.0;
        for (int axis = 0; axis < 3; ++axis) along[axis] = withinSlab(offset[axis], ray.direction[axis], half[axis]);
    }

    /// The ray is in the box where it is in all three slabs at once, and ahead of its origin.
    Stretch common() const {
        return {std::max({0.0, along[0].enter, along[1].enter, along[2].enter}),
                std::min({along[0].leave, along[1].leave, along[2].leave})};
    }
};

inline Vec3 centroidOf(const Mesh& mesh, std::size_t triangle) {
    const auto [a, b, c] = mesh.positionsOf(mesh.triangles[triangle]);
    return (a + b + c) / 3.0;
}

}  // namespace pixelstep::space
