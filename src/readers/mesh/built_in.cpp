#include <numbers>

#include "readers/mesh/mesh_building.hpp"

namespace pixelstep::space {
namespace {

using Index = Mesh::Index;
using std::numbers::phi;
using std::numbers::pi;

/// The points with their coordinates in each cyclic order and with each choice of signs, each point once.
std::vector<Vec3> symmetricImages(std::initializer_list<Vec3> points) {
    std::vector<Vec3> images;
    for (Vec3 p : points) {
        for (int turn = 0; turn < 3; ++turn, p = {p.z, p.x, p.y}) {
            for (unsigned signs = 0; signs < 8; ++signs) {
                const Vec3 image = p * Vec3(signs & 1U ? 1 : -1, signs & 2U ? 1 : -1, signs & 4U ? 1 : -1);
                if (std::find(images.begin(), images.end(), image) == images.end()) images.push_back(image);
            }
        }
    }
    return images;
}

/// Lays a whole texture on each face, upright and as large as just holds the face.
MeshDraft withTextureOnEachFace(MeshDraft draft) {
    Mesh& mesh = draft.mesh;
    for (Index face = 0; face < mesh.faceCount(); ++face) {
        const std::vector<Vec3> outline = mesh.outlineOf(face);
        const Vec3 normal = unitOrZero(glm::cross(outline[1] - outline[0], outline[2] - outline[0]));
        const Vec3 across = std::abs(normal.y) > 0.999 ? Vec3(1, 0, 0) : unitOrZero(glm::cross(Vec3(0, 1, 0), normal));
        const auto inPlane = [&](const Vec3& p) {
            return Vec2{glm::dot(p, across), glm::dot(p, glm::cross(normal, across))};
        };
        Rect box;
        for (const Vec3& p : outline) box.include(inPlane(p));
        const double side = std::max(box.size().x, box.size().y);
        for (const Vec3& p : outline)
            mesh.cornerCoordinates.push_back(Vec2{0.5, 0.5} + 1 / side * (inPlane(p) - box.center()));
    }
    return draft;
}

/// Each face of a regular solid is made of the vertices that lie farthest along a vertex of its dual.
MeshDraft regularSolid(const std::vector<Vec3>& vertices, const std::vector<Vec3>& dualVertices) {
    MeshDraft draft;
    draft.mesh.vertices = vertices;
    for (const Vec3& normal : dualVertices) {
        double farthest = 0;
        for (const Vec3& p : vertices) farthest = std::max(farthest, glm::dot(p, normal));
        std::vector<Index> face;
        for (Index i = 0; i < vertices.size(); ++i) {
            if (glm::dot(vertices[i], normal) > farthest - 1e-9) face.push_back(i);
        }
        const Vec3 up = glm::cross(normal, vertices[face[0]]);
        const Vec3 across = glm::cross(up, normal);
        const auto angleOf = [&](Index i) {
            return std::atan2(-glm::dot(vertices[i], up), -glm::dot(vertices[i], across));
        };
        std::sort(face.begin() + 1, face.end(), [&](Index a, Index b) { return angleOf(a) < angleOf(b); });
        draft.addFace(face);
    }
    return withTextureOnEachFace(std::move(draft));
}

/// Turns a profile of (radius, height) points about the y axis. A point on the axis becomes one vertex.
/// A texture's u runs round the axis from a seam at the back, and its v along the profile.
MeshDraft revolve(const std::vector<Vec2>& profile, bool isLoop, int around) {
    MeshDraft draft;
    std::vector<Index> ringStarts;
    for (const Vec2 p : profile) {
        ringStarts.push_back(static_cast<Index>(draft.mesh.vertices.size()));
        for (int i = 0; i < (p.x == 0 ? 1 : around); ++i) {
            draft.mesh.vertices.push_back(p.x * directionAt(360.0 * i / around, 0) + Vec3(0, p.y, 0));
        }
    }
    const auto vertex = [&](std::size_t ring, int i) -> Index {
        ring %= profile.size();
        return ringStarts[ring] + (profile[ring].x == 0 ? 0 : i % around);
    };
    const std::size_t bands = profile.size() - (isLoop ? 0 : 1);
    for (std::size_t ring = 0; ring < bands; ++ring) {
        for (int i = 0; i < around; ++i) {
            const int fromSeam = (i + around / 2) % around;
            std::vector<Index> face;
            for (const auto& [level, turn] : {std::pair{ring, 0}, {ring, 1}, {ring + 1, 1}, {ring + 1, 0}}) {
                if (!face.empty() && face.back() == vertex(level, i + turn)) continue;
                face.push_back(vertex(level, i + turn));
                const double across = profile[level % profile.size()].x == 0 ? 0.5 : turn;
                draft.mesh.cornerCoordinates.push_back(
                    {(fromSeam + across) / around, static_cast<double>(level) / static_cast<double>(bands)});
            }
            draft.addFace(face);
        }
    }
    return draft;
}

MeshDraft sphere(int around) {
    const int bands = std::max(2, around / 2);
    std::vector<Vec2> profile{{0, -1}};
    for (int i = 1; i < bands; ++i) profile.push_back({std::sin(pi * i / bands), -std::cos(pi * i / bands)});
    profile.push_back({0, 1});
    return revolve(profile, false, around);
}

MeshDraft torus(int around) {
    const int bands = std::max(3, around / 2);
    std::vector<Vec2> profile;
    for (int i = 0; i < bands; ++i) {
        profile.push_back({0.7 + 0.3 * std::cos(2 * pi * i / bands), 0.3 * std::sin(2 * pi * i / bands)});
    }
    return revolve(profile, true, around);
}

/// Open at the top, so that its inside shows.
MeshDraft vase(int around) {
    std::vector<Vec2> profile{{0, -1}};
    for (int i = 0; i <= around; ++i) {
        const double share = static_cast<double>(i) / around;
        profile.push_back({0.46 - 0.08 * share + 0.22 * std::sin(6.9 * share - 0.5), 2 * share - 1});
    }
    return revolve(profile, false, around);
}

/// Each lies with its tip over the base of the next, so that none is farthest.
MeshDraft cyclicTriangles() {
    MeshDraft draft;
    for (Index i = 0; i < 3; ++i) {
        const double angle = 2 * pi * i / 3;
        for (const Vec3& p : {Vec3(-0.95, -0.8, -0.2), Vec3(1.2, -0.33, 0.25), Vec3(-0.85, 0.08, -0.2)}) {
            draft.mesh.vertices.emplace_back(p.x * std::cos(angle) - p.y * std::sin(angle),
                                             p.x * std::sin(angle) + p.y * std::cos(angle), p.z);
        }
        draft.addFace({3 * i, 3 * i + 1, 3 * i + 2});
    }
    return withTextureOnEachFace(std::move(draft));
}

/// One square with a colour at each vertex, which shows how values are interpolated.
MeshDraft coloredSquare() {
    MeshDraft draft;
    draft.mesh.vertices = {{-1, 0, 1}, {1, 0, 1}, {1, 0, -1}, {-1, 0, -1}};
    draft.mesh.vertexColors = {{1, 0.1, 0.1}, {1, 1, 0.1}, {0.1, 1, 1}, {0.1, 0.1, 1}};
    draft.addFace({0, 1, 2, 3});
    return withTextureOnEachFace(std::move(draft));
}

}  // namespace

std::vector<std::string> builtInMeshNames() {
    return {"tetrahedron", "cube",  "octahedron", "dodecahedron", "icosahedron",
            "sphere",      "torus", "vase",       "triangles",    "square"};
}

MeshDraft builtInMesh(const std::string& name, int detail) {
    if (name == "sphere") return sphere(detail > 0 ? detail : 12);
    if (name == "torus") return torus(detail > 0 ? detail : 16);
    if (name == "vase") return vase(detail > 0 ? detail : 16);
    if (name == "triangles") return cyclicTriangles();
    if (name == "square") return coloredSquare();
    if (name == "tetrahedron") {
        return regularSolid({{1, 1, 1}, {1, -1, -1}, {-1, 1, -1}, {-1, -1, 1}},
                            {{-1, -1, -1}, {-1, 1, 1}, {1, -1, 1}, {1, 1, -1}});
    }
    const std::vector<Vec3> cube = symmetricImages({{1, 1, 1}});
    const std::vector<Vec3> octahedron = symmetricImages({{1, 0, 0}});
    if (name == "cube") return regularSolid(cube, octahedron);
    if (name == "octahedron") return regularSolid(octahedron, cube);
    const std::vector<Vec3> icosahedron = symmetricImages({{0, 1, phi}});
    const std::vector<Vec3> dodecahedron = symmetricImages({{1, 1, 1}, {0, phi, 1 / phi}});
    return name == "icosahedron" ? regularSolid(icosahedron, dodecahedron) : regularSolid(dodecahedron, icosahedron);
}

}  // namespace pixelstep::space
