#pragma once

#include "algorithms/texture/fragment.hpp"

namespace pixelstep::space {

/// The (u, v) at a triangle's corners.
struct CornerCoordinates {
    std::array<Vec2, 3> corners;

    Vec2 at(const Vec3& weights) const {
        return weights.x * corners[0] + weights.y * corners[1] + weights.z * corners[2];
    }
    template <class Tracer>
    Vec2 countedAt(const Vec3& weights) const {
        VectorMath<Tracer>::count(4, 6);
        return at(weights);
    }
};

/// How pictures lie on a mesh: which one each face has, and where in it each corner is.
class Skin {
public:
    using Picture = std::shared_ptr<const Framebuffer>;

    /// `pictures` are the mesh's own, or else one for all its faces. Each is laid `repeat` times along u and v.
    Skin(const Mesh& mesh, std::vector<Picture> pictures, Vec2 repeat)
        : mesh_(mesh), pictures_(std::move(pictures)), repeat_(repeat) {}

    const std::vector<Picture>& pictures() const { return pictures_; }
    std::size_t pictureIndexOf(const Fragment& fragment) const {
        return pictures_.size() == 1 ? 0 : mesh_.faceTextures[mesh_.triangles[fragment.triangle].face];
    }
    const Framebuffer& pictureOf(const Fragment& fragment) const { return *pictures_[pictureIndexOf(fragment)]; }

    /// A triangle that has no (u, v) of its own gets them from the two axes that it faces least.
    CornerCoordinates coordinatesOf(const Mesh::Triangle& triangle) const;
    /// Those of the piece that is on the screen.
    CornerCoordinates coordinatesOf(const Fragment& fragment) const;

private:
    const Mesh& mesh_;
    std::vector<Picture> pictures_;
    Vec2 repeat_;
};

}  // namespace pixelstep::space
