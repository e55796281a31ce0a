#pragma once

#include <memory>

#include "algorithms/ray/ray.hpp"

namespace pixelstep::space {

/// A mesh in a hierarchy of boxes, so that a ray tests only the triangles near it.
///
/// It is the tree of `ray/bvh.hpp`, made for speed: a node holds the boxes of its four grandchildren side by side, in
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
    /// Of two triangles that are equally near, the one that is further left in the tree.
    std::optional<Nearest> firstHit(const Ray& ray) const;

private:
    using Four = std::array<float, 4>;

    struct Item {
        double place;  ///< Along the axis of the latest split.
        std::array<Mesh::Index, 3> vertices;
        Mesh::Index triangle;
    };
    struct alignas(64) Node {
        std::array<Four, 6> planes;  ///< Low x, y and z, and then high x, y and z.
        std::array<std::uint32_t, 4> children;
    };
    struct Bounds;
    class Probe;

    /// A child with this bit is one of the items; without it, one of the nodes.
    static constexpr std::uint32_t itemBit = 1U << 31U;

    Bounds boundsOf(std::size_t begin, std::size_t end) const;
    void arrange(std::size_t begin, std::size_t end, int threads);
    Bounds addNode(std::size_t begin, std::size_t end);

    const Mesh& mesh_;
    std::vector<Item> items_;  ///< From the leftmost leaf to the rightmost.
    std::vector<Node> nodes_;
};

}  // namespace pixelstep::space
