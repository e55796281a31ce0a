#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "core/base/error.hpp"
#include "core/pixels/framebuffer.hpp"
#include "subjects/vectors.hpp"

namespace pixelstep::space {

/// A polygon mesh, as the asset "mesh" delivers it: centred, scaled to fit the unit sphere, and with its faces
/// wound anticlockwise as seen from outside wherever the surface has an outside.
///
/// A *corner* is one vertex of one face. Vertices and faces are numbered from 0, in the order of their file.
struct Mesh {
    using Index = std::uint32_t;
    static constexpr Index none = UINT32_MAX;

    struct Triangle {
        std::array<Index, 3> corners;
        Index face;
    };
    struct Edge {
        Index from;
        Index to;
        Index face;
        Index otherFace;  ///< `none` on the border of an open mesh.
    };

    /// Gives a picture, which is read only when first asked for. Throws an `InputError` if it cannot be.
    using Texture = std::function<std::shared_ptr<const Framebuffer>()>;
    static constexpr Vec2 noCoordinates{NAN, NAN};

    std::vector<Vec3> vertices;
    std::vector<Index> cornerVertices;  ///< Face after face.
    std::vector<Index> faceStarts{0};   ///< Each face's first corner, and then the count of corners.
    std::vector<Vec3> vertexColors;     ///< May be empty.
    std::vector<std::optional<Vec3>> faceColors;

    std::vector<Vec2> cornerCoordinates;     ///< Each corner's (u, v), or `noCoordinates`. May be empty.
    std::optional<InputError> textureFault;  ///< What is wrong with those that the file gives.
    std::vector<Texture> textures;           ///< Empty unless the file names some.
    std::vector<Index> faceTextures;         ///< Which of them each face has.

    // These follow from the above.
    std::vector<Vec3> faceNormals;
    std::vector<Vec3> cornerNormals;  ///< Smooth, except across creases.
    std::vector<Triangle> triangles;  ///< Face after face.
    std::vector<Edge> edges;
    bool isClosed = false;  ///< Each edge has two faces that run along it in opposite directions.

    Index faceCount() const { return static_cast<Index>(faceStarts.size() - 1); }
    std::span<const Index> verticesOf(Index face) const {
        return std::span(cornerVertices).subspan(faceStarts[face], faceStarts[face + 1] - faceStarts[face]);
    }
    std::span<const Triangle> trianglesOf(Index face) const {
        const auto byFace = [](const Triangle& a, const Triangle& b) { return a.face < b.face; };
        const auto [first, last] = std::equal_range(triangles.begin(), triangles.end(), Triangle{{}, face}, byFace);
        return {triangles.data() + (first - triangles.begin()), static_cast<std::size_t>(last - first)};
    }
    const Vec3& positionOf(Index corner) const { return vertices[cornerVertices[corner]]; }
    std::array<Vec3, 3> positionsOf(const Triangle& triangle) const {
        return {positionOf(triangle.corners[0]), positionOf(triangle.corners[1]), positionOf(triangle.corners[2])};
    }
    std::vector<Vec3> outlineOf(Index face) const {
        std::vector<Vec3> outline;
        for (const Index vertex : verticesOf(face)) outline.push_back(vertices[vertex]);
        return outline;
    }
    Vec3 centerOf(Index face) const {
        Vec3 sum(0);
        for (const Index vertex : verticesOf(face)) sum += vertices[vertex];
        return sum / static_cast<double>(verticesOf(face).size());
    }

    /// The face's colour if it has one, else the vertex's, else that of plain clay.
    Vec3 colorOf(Index face, Index corner) const {
        if (faceColors[face]) return *faceColors[face];
        return vertexColors.empty() ? Vec3(0.86, 0.42, 0.26) : vertexColors[cornerVertices[corner]];
    }
    Vec3 meanColorOf(Index face) const {
        Vec3 sum(0);
        for (Index corner = faceStarts[face]; corner < faceStarts[face + 1]; ++corner) sum += colorOf(face, corner);
        return sum / static_cast<double>(verticesOf(face).size());
    }
};

/// Colours that tell neighbours apart.
inline Vec3 distinctColor(std::size_t index) {
    constexpr std::array<std::uint32_t, 12> colors{0x4e91d9, 0xf08c3c, 0x4fb58a, 0xd9647e, 0x9b7fd4, 0xe6c145,
                                                   0x52bfd1, 0xb0805a, 0x93c25b, 0xe08fc7, 0x7286a3, 0xd95f4e};
    return toRgb(Color::hex(colors[index % colors.size()]));
}

}  // namespace pixelstep::space
