#pragma once

#include <string>
#include <string_view>

#include "algorithms/space/mesh.hpp"

namespace pixelstep::space {

inline constexpr std::int64_t mostFaces = 5'000'000;

/// A mesh as a file or a formula gives it.
struct MeshDraft {
    Mesh mesh;
    std::vector<Vec3> vertexNormals;  ///< May be empty.

    /// Refuses a face past the limits.
    void addFace(const std::vector<Mesh::Index>& vertices, std::optional<Vec3> color = std::nullopt);
};

/// Centres and scales a draft, makes its winding consistent, and finds its edges, normals and triangles.
/// Throws an `InputError` if it has no face to draw.
Mesh finishMesh(MeshDraft draft);

/// Cuts a simple polygon, convex or not, into triangles, as indices into it. Of a polygon that crosses itself
/// it still makes n − 2 triangles.
std::vector<std::array<Mesh::Index, 3>> triangulate(const std::vector<Vec2>& anticlockwise);

// Each throws an `InputError` that names the line and the cause.
MeshDraft readOff(const std::string& path);
MeshDraft readObj(const std::string& path);

/// A line of a mesh file in plain ASCII, without its comment and the space around it.
std::string contentOf(std::string_view line);
/// Throws an `InputError` that quotes the first word that is not a number.
std::vector<double> numbersOf(std::string_view content);

std::vector<std::string> builtInMeshNames();
/// `detail` is the number of faces round a curved mesh, or 0 for its usual number.
MeshDraft builtInMesh(const std::string& name, int detail);

}  // namespace pixelstep::space
