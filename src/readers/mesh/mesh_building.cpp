#include "readers/mesh/mesh_building.hpp"

#include <bit>
#include <glm/common.hpp>
#include <numeric>

#include "core/base/error.hpp"
#include "core/base/limits.hpp"

namespace pixelstep::space {
namespace {

using Index = Mesh::Index;

/// The long loops of `finishMesh`, in their order. Each has an equal share of the progress.
enum class Pass : std::uint8_t {
    Edges,
    EdgeOrder,
    Neighbours,
    Winding,
    Seams,
    FaceNormals,
    CornerNormals,
    Triangles,
    Count
};

void reportPass(Pass pass, std::uint64_t done, std::uint64_t total) {
    if (isTimeToReport(done))
        reportProgress(static_cast<std::uint64_t>(pass) * total + done,
                       static_cast<std::uint64_t>(Pass::Count) * total);
}

/// Sorts stably, and tells its progress by the comparisons made: about n log₂ n in all.
template <class Item, class Less>
void sortAsPass(Pass pass, std::vector<Item>& items, Less less) {
    const std::uint64_t expected = std::uint64_t{items.size()} * std::bit_width(items.size());
    std::uint64_t compared = 0;
    std::stable_sort(items.begin(), items.end(), [&](const Item& a, const Item& b) {
        reportPass(pass, std::min(++compared, expected), expected);
        return less(a, b);
    });
}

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
        reportPass(Pass::Edges, face, mesh.faceCount());
        const std::span<const Index> vertices = mesh.verticesOf(face);
        for (std::size_t i = 0; i < vertices.size(); ++i) {
            const Index from = vertices[i];
            const Index to = vertices[(i + 1) % vertices.size()];
            if (from != to) uses.push_back({std::minmax(from, to), face, from < to});
        }
    }
    sortAsPass(Pass::EdgeOrder, uses, [](const Use& a, const Use& b) { return a.ends < b.ends; });

    std::vector<std::vector<Neighbour>> neighbours(mesh.faceCount());
    mesh.isClosed = true;
    for (std::size_t first = 0, end = 0; first < uses.size(); first = end) {
        for (; end < uses.size() && uses[end].ends == uses[first].ends; ++end)
            reportPass(Pass::Neighbours, end, uses.size());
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

void reverseFace(MeshDraft& draft, Index face) {
    const auto reverseCorners = [&](auto& corners) {
        std::reverse(corners.begin() + draft.mesh.faceStarts[face] + 1,
                     corners.begin() + draft.mesh.faceStarts[face + 1]);
    };
    reverseCorners(draft.mesh.cornerVertices);
    if (!draft.cornerNormals.empty()) reverseCorners(draft.cornerNormals);
    if (!draft.mesh.cornerCoordinates.empty()) reverseCorners(draft.mesh.cornerCoordinates);
}

/// Spreads the winding of one face over each connected piece, and then turns the piece right side out.
void windConsistently(MeshDraft& draft, const std::vector<std::vector<Neighbour>>& neighbours) {
    Mesh& mesh = draft.mesh;
    std::size_t facesDone = 0;
    std::vector<std::optional<bool>> isReversed(mesh.faceCount());
    for (Index seed = 0; seed < mesh.faceCount(); ++seed) {
        if (isReversed[seed]) continue;
        isReversed[seed] = false;
        std::vector<Index> piece{seed};
        double volume = 0;
        bool hasBorder = false;
        for (std::size_t i = 0; i < piece.size(); ++i) {
            reportPass(Pass::Winding, facesDone++, mesh.faceCount());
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
            if (*isReversed[face] != isInsideOut) reverseFace(draft, face);
        }
    }
}

/// For each vertex, one that stands for all at its place. A surface made of patches repeats the vertices along their
/// seams, so only those on a border are compared: two closed solids that touch stay apart.
std::vector<Index> joinSeams(const Mesh& mesh) {
    // Fine enough for any detail that shows, and coarse enough for rounding errors. The odd count and the
    // offset keep round coordinates from falling between two places.
    constexpr double placesInRadius = 300'007;
    std::vector<bool> isOnBorder(mesh.vertices.size());
    for (const Mesh::Edge& edge : mesh.edges) {
        if (edge.otherFace == Mesh::none) isOnBorder[edge.from] = isOnBorder[edge.to] = true;
    }
    std::vector<std::pair<std::array<std::int32_t, 3>, Index>> places;
    for (Index vertex = 0; vertex < mesh.vertices.size(); ++vertex) {
        if (!isOnBorder[vertex]) continue;
        const glm::ivec3 place(glm::round(placesInRadius * mesh.vertices[vertex] + 0.25));
        places.push_back({{place.x, place.y, place.z}, vertex});
    }
    sortAsPass(Pass::Seams, places, std::less());

    std::vector<Index> joined(mesh.vertices.size());
    std::iota(joined.begin(), joined.end(), 0);
    for (std::size_t i = 1; i < places.size(); ++i) {
        if (places[i].first == places[i - 1].first) joined[places[i].second] = joined[places[i - 1].second];
    }
    return joined;
}

/// Zero if the file gives none.
Vec3 givenNormal(const MeshDraft& draft, Index corner) {
    if (!draft.cornerNormals.empty()) return unitOrZero(draft.cornerNormals[corner]);
    return draft.vertexNormals.empty() ? Vec3(0) : unitOrZero(draft.vertexNormals[draft.mesh.cornerVertices[corner]]);
}

/// Unless it is given, a corner's normal is the mean over the faces at its place that meet its own without a crease.
void findNormals(MeshDraft& draft) {
    Mesh& mesh = draft.mesh;
    const std::vector<Index> joined = joinSeams(mesh);
    constexpr double creaseCosine = 0.45;
    constexpr std::size_t mostFacesCompared = 64;
    std::vector<std::vector<Index>> facesAt(mesh.vertices.size());
    std::vector<Vec3> sums(mesh.vertices.size(), Vec3(0));
    mesh.faceNormals.reserve(mesh.faceCount());
    mesh.cornerNormals.reserve(mesh.cornerVertices.size());
    for (Index face = 0; face < mesh.faceCount(); ++face) {
        reportPass(Pass::FaceNormals, face, mesh.faceCount());
        mesh.faceNormals.push_back(unitOrZero(areaVectorOf(mesh, face)));
        for (const Index vertex : mesh.verticesOf(face)) {
            facesAt[joined[vertex]].push_back(face);
            sums[joined[vertex]] += mesh.faceNormals[face];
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
        reportPass(Pass::CornerNormals, face, mesh.faceCount());
        const Vec3& own = mesh.faceNormals[face];
        for (Index corner = mesh.faceStarts[face]; corner < mesh.faceStarts[face + 1]; ++corner) {
            Vec3 normal = givenNormal(draft, corner);
            if (normal == Vec3(0)) normal = unitOrZero(smoothNormal(joined[mesh.cornerVertices[corner]], own));
            mesh.cornerNormals.push_back(glm::dot(normal, own) < 0 ? -normal : normal);
        }
    }
}

void findTriangles(Mesh& mesh) {
    for (Index face = 0; face < mesh.faceCount(); ++face) {
        reportPass(Pass::Triangles, face, mesh.faceCount());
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

void MeshDraft::addVertex(const Vec3& position) {
    if (std::ssize(mesh.vertices) >= mostVertices) limits::refuse("mesh-vertices", mostVertices);
    if (!isFinite(position)) throw InputError("mesh.not-finite", {std::to_string(mesh.vertices.size())});
    mesh.vertices.push_back(position);
}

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
    windConsistently(draft, findEdges(mesh));
    findNormals(draft);
    findTriangles(mesh);
    return std::move(mesh);
}

}  // namespace pixelstep::space
