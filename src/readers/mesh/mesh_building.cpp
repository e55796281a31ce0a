#include "readers/mesh/mesh_building.hpp"

#include <glm/common.hpp>

#include "core/error.hpp"
#include "core/limits.hpp"

namespace pixelstep::space {
namespace {

using Index = Mesh::Index;

void fitUnitSphere(Mesh& mesh) {
    // Vertices that no face uses have no say. Halving first keeps the largest numbers from overflowing.
    Vec3 low(HUGE_VAL);
    Vec3 high(-HUGE_VAL);
    for (const Index vertex : mesh.cornerVertices) {
        low = glm::min(low, mesh.vertices[vertex] / 2.0);
        high = glm::max(high, mesh.vertices[vertex] / 2.0);
    }
    const double side = std::max({high.x - low.x, high.y - low.y, high.z - low.z, 1e-300});
    for (Vec3& p : mesh.vertices) p = glm::clamp((p / 2.0 - (low + high) / 2.0) / side, -1.0, 1.0);

    double radius = 0;
    for (const Index vertex : mesh.cornerVertices) radius = std::max(radius, glm::length(mesh.vertices[vertex]));
    for (Vec3& p : mesh.vertices) p /= radius > 0 ? radius : 1;
}

/// Twice the face's area, along its normal. The sum is right for concave and warped faces too.
Vec3 areaVectorOf(const Mesh& mesh, Index face) {
    const std::span<const Index> vertices = mesh.verticesOf(face);
    const Vec3& first = mesh.vertices[vertices[0]];
    Vec3 sum(0);
    for (std::size_t i = 2; i < vertices.size(); ++i) {
        sum += glm::cross(mesh.vertices[vertices[i - 1]] - first, mesh.vertices[vertices[i]] - first);
    }
    return sum;
}

struct Neighbour {
    Index face;
    bool runsTheSameWay;  ///< Along the shared edge, which means that one of the two is wound wrongly.
};

/// Lists the edges, and returns each face's neighbours across edges that have just two faces.
std::vector<std::vector<Neighbour>> findEdges(Mesh& mesh) {
    struct Use {
        std::pair<Index, Index> ends;
        Index face;
        bool runsUpwards;
    };
    std::vector<Use> uses;
    uses.reserve(mesh.cornerVertices.size());
    for (Index face = 0; face < mesh.faceCount(); ++face) {
        const std::span<const Index> vertices = mesh.verticesOf(face);
        for (std::size_t i = 0; i < vertices.size(); ++i) {
            const Index from = vertices[i];
            const Index to = vertices[(i + 1) % vertices.size()];
            if (from != to) uses.push_back({std::minmax(from, to), face, from < to});
        }
    }
    std::stable_sort(uses.begin(), uses.end(), [](const Use& a, const Use& b) { return a.ends < b.ends; });

    std::vector<std::vector<Neighbour>> neighbours(mesh.faceCount());
    mesh.isClosed = true;
    for (std::size_t first = 0, end = 0; first < uses.size(); first = end) {
        while (end < uses.size() && uses[end].ends == uses[first].ends) ++end;
        const Use& a = uses[first];
        const Use& b = uses[end - 1];
        mesh.edges.push_back({a.ends.first, a.ends.second, a.face, end - first > 1 ? b.face : Mesh::none});
        mesh.isClosed = mesh.isClosed && end - first == 2;
        if (end - first != 2) continue;
        neighbours[a.face].push_back({b.face, a.runsUpwards == b.runsUpwards});
        neighbours[b.face].push_back({a.face, a.runsUpwards == b.runsUpwards});
    }
    return neighbours;
}

/// Spreads the winding of one face over each connected piece, and then turns the piece right side out.
void windConsistently(Mesh& mesh, const std::vector<std::vector<Neighbour>>& neighbours) {
    std::vector<std::optional<bool>> isReversed(mesh.faceCount());
    for (Index seed = 0; seed < mesh.faceCount(); ++seed) {
        if (isReversed[seed]) continue;
        isReversed[seed] = false;
        std::vector<Index> piece{seed};
        double volume = 0;
        bool hasBorder = false;
        for (std::size_t i = 0; i < piece.size(); ++i) {
            const Index face = piece[i];
            volume += (*isReversed[face] ? -1 : 1) * glm::dot(areaVectorOf(mesh, face), mesh.centerOf(face));
            hasBorder = hasBorder || neighbours[face].size() < mesh.verticesOf(face).size();
            for (const Neighbour& next : neighbours[face]) {
                const bool wanted = *isReversed[face] != next.runsTheSameWay;
                if (!isReversed[next.face]) {
                    isReversed[next.face] = wanted;
                    piece.push_back(next.face);
                }
                // A one-sided surface has no consistent winding, and so no inside.
                if (*isReversed[next.face] != wanted) mesh.isClosed = false;
            }
        }

        // An open piece encloses nothing, so it keeps the winding that most of its faces came with.
        const auto reversed = std::count_if(piece.begin(), piece.end(), [&](Index face) { return *isReversed[face]; });
        const bool isInsideOut = hasBorder ? 2 * static_cast<std::size_t>(reversed) > piece.size() : volume < 0;
        for (const Index face : piece) {
            const auto corners = mesh.cornerVertices.begin();
            if (*isReversed[face] == isInsideOut) continue;
            std::reverse(corners + mesh.faceStarts[face] + 1, corners + mesh.faceStarts[face + 1]);
        }
    }
}

/// A corner's normal is the mean over the faces at its vertex that meet its own without a crease.
void findNormals(Mesh& mesh, const std::vector<Vec3>& given) {
    constexpr double creaseCosine = 0.45;
    constexpr std::size_t mostFacesCompared = 64;
    std::vector<std::vector<Index>> facesAt(mesh.vertices.size());
    std::vector<Vec3> sums(mesh.vertices.size(), Vec3(0));
    mesh.faceNormals.reserve(mesh.faceCount());
    mesh.cornerNormals.reserve(mesh.cornerVertices.size());
    for (Index face = 0; face < mesh.faceCount(); ++face) {
        mesh.faceNormals.push_back(unitOrZero(areaVectorOf(mesh, face)));
        for (const Index vertex : mesh.verticesOf(face)) {
            facesAt[vertex].push_back(face);
            sums[vertex] += mesh.faceNormals[face];
        }
    }

    const auto smoothNormal = [&](Index vertex, const Vec3& own) {
        if (facesAt[vertex].size() > mostFacesCompared) {
            return glm::dot(unitOrZero(sums[vertex]), own) > creaseCosine ? sums[vertex] : own;
        }
        Vec3 sum(0);
        for (const Index other : facesAt[vertex]) {
            if (glm::dot(mesh.faceNormals[other], own) > creaseCosine) sum += mesh.faceNormals[other];
        }
        return sum;
    };
    for (Index face = 0; face < mesh.faceCount(); ++face) {
        const Vec3& own = mesh.faceNormals[face];
        for (const Index vertex : mesh.verticesOf(face)) {
            Vec3 normal = given.empty() ? Vec3(0) : unitOrZero(given[vertex]);
            if (normal == Vec3(0)) normal = unitOrZero(smoothNormal(vertex, own));
            mesh.cornerNormals.push_back(glm::dot(normal, own) < 0 ? -normal : normal);
        }
    }
}

void findTriangles(Mesh& mesh) {
    for (Index face = 0; face < mesh.faceCount(); ++face) {
        const Index first = mesh.faceStarts[face];
        if (mesh.verticesOf(face).size() == 3) {
            mesh.triangles.push_back({{first, first + 1, first + 2}, face});
            continue;
        }
        const Vec3& normal = mesh.faceNormals[face];
        const Vec3 across = unitOrZero(glm::cross(std::abs(normal.x) < 0.7 ? Vec3(1, 0, 0) : Vec3(0, 1, 0), normal));
        const Vec3 up = glm::cross(normal, across);
        std::vector<Vec2> polygon;
        for (const Vec3& p : mesh.outlineOf(face)) polygon.push_back({glm::dot(p, across), glm::dot(p, up)});
        for (const auto& [a, b, c] : triangulate(polygon)) {
            mesh.triangles.push_back({{first + a, first + b, first + c}, face});
        }
    }
}

}  // namespace

void MeshDraft::addFace(const std::vector<Index>& vertices, std::optional<Vec3> color) {
    if (mesh.faceCount() >= mostFaces) limits::refuse("faces", mostFaces);
    if (vertices.size() > limits::vertices) limits::refuse("vertices", limits::vertices);
    mesh.cornerVertices.insert(mesh.cornerVertices.end(), vertices.begin(), vertices.end());
    mesh.faceStarts.push_back(static_cast<Index>(mesh.cornerVertices.size()));
    mesh.faceColors.push_back(color);
}

Mesh finishMesh(MeshDraft draft) {
    Mesh& mesh = draft.mesh;
    if (mesh.faceCount() == 0) throw InputError("mesh.no-faces");
    fitUnitSphere(mesh);
    windConsistently(mesh, findEdges(mesh));
    findNormals(mesh, draft.vertexNormals);
    findTriangles(mesh);
    return std::move(mesh);
}

}  // namespace pixelstep::space
