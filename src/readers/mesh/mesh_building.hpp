#pragma once

#include <string>

#include "core/showing/rendering.hpp"
#include "subjects/mesh.hpp"

namespace pixelstep::space {

inline constexpr std::int64_t mostFaces = 5'000'000;
inline constexpr std::int64_t mostVertices = 3 * mostFaces;

/// Whether a loop of small steps should call `reportProgress` in this round.
inline bool isTimeToReport(std::uint64_t round) {
    return round % 4096 == 4095;
}

inline bool isFinite(const Vec3& v) {
    return std::isfinite(v.x) && std::isfinite(v.y) && std::isfinite(v.z);
}

/// A mesh as a file or a formula gives it.
struct MeshDraft {
    Mesh mesh;
    // Either or both may be empty. A zero stands for a normal that is not given.
    std::vector<Vec3> vertexNormals;
    std::vector<Vec3> cornerNormals;

    // These refuse what is past the limits.
    void addVertex(const Vec3& position);
    void addFace(const std::vector<Mesh::Index>& vertices, std::optional<Vec3> color = std::nullopt);
};

/// Centres and scales a draft, makes its winding consistent, and finds its edges, normals and triangles.
/// Throws an `InputError` if it has no face to draw.
Mesh finishMesh(MeshDraft draft);

/// Cuts a simple polygon, convex or not, into triangles, as indices into it. Of a polygon that crosses itself
/// it still makes n − 2 triangles.
std::vector<std::array<Mesh::Index, 3>> triangulate(const std::vector<Vec2>& anticlockwise);

std::vector<std::string> builtInMeshNames();
/// `detail` is the number of faces round a curved mesh, or 0 for its usual number.
MeshDraft builtInMesh(const std::string& name, int detail);

}  // namespace pixelstep::space
