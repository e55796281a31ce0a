#include "algorithms/shadow/floor.hpp"

namespace pixelstep::space {

Mesh withFloor(Mesh mesh, double lift) {
    constexpr double halfSide = 1.3;
    double lowest = 1;
    for (const Mesh::Index vertex : mesh.cornerVertices) lowest = std::min(lowest, mesh.vertices[vertex].y);

    const Mesh::Index face = mesh.faceCount();
    const Mesh::Index corner = mesh.faceStarts.back();
    const auto vertex = static_cast<Mesh::Index>(mesh.vertices.size());
    constexpr std::array<Vec2, 4> square{{{-1, 1}, {1, 1}, {1, -1}, {-1, -1}}};
    for (Mesh::Index i = 0; i < 4; ++i) {
        mesh.vertices.emplace_back(halfSide * square[i].x, lowest - lift, halfSide * square[i].y);
        mesh.cornerVertices.push_back(vertex + i);
        mesh.cornerNormals.emplace_back(0, 1, 0);
        mesh.edges.push_back({vertex + i, vertex + (i + 1) % 4, face, Mesh::none});
    }
    mesh.faceStarts.push_back(corner + 4);
    mesh.faceColors.emplace_back(Vec3(0.74, 0.8, 0.86));
    mesh.faceNormals.emplace_back(0, 1, 0);
    mesh.triangles.push_back({{corner, corner + 1, corner + 2}, face});
    mesh.triangles.push_back({{corner, corner + 2, corner + 3}, face});
    mesh.isClosed = false;
    return mesh;
}

}  // namespace pixelstep::space
