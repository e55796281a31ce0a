#pragma once

#include <memory>
#include <span>

#include "algorithms/ray/ray.hpp"

namespace pixelstep::space {

/// A mesh in a hierarchy of boxes, so that a ray tests only the triangles near it.
///
/// It is the idea of `ray/bvh.hpp`, made for speed: a node holds the boxes of four children side by side, in
/// single precision, so that one vector instruction serves all four. The boxes are a little too large, and only
/// decide which triangles are tested. So they have no say in the result.
class BoxedMesh {
public:
    struct Nearest {
        double t;
        const Mesh::Triangle& triangle;
    };

    /// The mesh must outlive it.
    explicit BoxedMesh(const Mesh& mesh);
    /// Built once for each mesh, and kept for as long as that lives.
    static std::shared_ptr<const BoxedMesh> of(const std::shared_ptr<const void>& mesh);

    const Mesh& mesh() const { return mesh_; }
    /// Of two triangles that are equally near, the one that comes first in the mesh.
    std::optional<Nearest> firstHit(const Ray& ray) const;

private:
    struct alignas(64) Node {
        std::array<std::array<float, 4>, 6> planes;  ///< Low x, y and z, and then high x, y and z.
        std::array<std::uint32_t, 4> children;
    };
    struct Item;
    struct Bounds;
    class Probe;

    /// A child with this bit is one of the mesh's triangles; without it, one of the nodes.
    static constexpr std::uint32_t triangleBit = 1U << 31U;

    static std::size_t split(std::span<Item> items);
    Bounds addNode(std::span<Item> items, const Item* firstOfAll);

    const Mesh& mesh_;
    std::vector<std::array<Mesh::Index, 3>> vertices_;  ///< Of each triangle.
    std::vector<Node> nodes_;
};

}  // namespace pixelstep::space
