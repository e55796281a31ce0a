#include "algorithms/space/raster.hpp"

namespace pixelstep::space {
namespace {

Point snapped(const Vec3& screen) {
    return {roundToInt(screen.x * subpixels), roundToInt(screen.y * subpixels)};
}

ScreenCorner cornerAt(const Vec4& clip, const Vec3& weights, const View& view) {
    const Vec3 at = view.toScreen(clip);
    return {at, snapped(at), 1 / clip.w, weights};
}

}  // namespace

// Sutherland-Hodgman against one plane, before the division by w, which would fold what lies behind the eye
// into the picture.
std::vector<ScreenTriangle> clipToNearPlane(const std::array<Vec3, 3>& corners, const View& view) {
    const std::array clip{view.toClip(corners[0]), view.toClip(corners[1]), view.toClip(corners[2])};
    const std::array weights{Vec3(1, 0, 0), Vec3(0, 1, 0), Vec3(0, 0, 1)};
    std::vector<ScreenCorner> kept;
    for (std::size_t i = 0; i < 3; ++i) {
        const std::size_t next = (i + 1) % 3;
        const bool isKept = pastNearPlane(clip[i]) >= 0;
        if (isKept) kept.push_back(cornerAt(clip[i], weights[i], view));
        if (isKept == (pastNearPlane(clip[next]) >= 0)) continue;

        // Always from the end that is kept, so that both triangles at a side cut it at the very same point.
        const std::size_t in = isKept ? i : next;
        const std::size_t out = isKept ? next : i;
        const double u = pastNearPlane(clip[in]) / (pastNearPlane(clip[in]) - pastNearPlane(clip[out]));
        kept.push_back(
            cornerAt(clip[in] + u * (clip[out] - clip[in]), weights[in] + u * (weights[out] - weights[in]), view));
    }

    std::vector<ScreenTriangle> pieces;
    for (std::size_t i = 2; i < kept.size(); ++i) pieces.emplace_back(kept[0], kept[i - 1], kept[i], view.size());
    return pieces;
}

[[gnu::flatten]] ProjectedMesh::ProjectedMesh(const Mesh& mesh, const View& view, bool correctsPerspective)
    : mesh_(mesh), view_(view) {
    vertices_.resize(mesh.vertices.size());
    rows_.resize(mesh.vertices.size());
    for (std::size_t i = 0; i < mesh.vertices.size(); ++i) {
        const Vec4 clip = view.toClip(mesh.vertices[i]);
        if (pastNearPlane(clip) < 0) {
            isCut_ = true;
            continue;
        }
        // Member by member, since copying a whole corner that has just been written stalls the processor.
        Vertex& vertex = vertices_[i];
        vertex.at = view.toScreen(clip);
        vertex.snapped = snapped(vertex.at);
        vertex.inverseW = correctsPerspective ? 1 / clip.w : 1;
        rows_[i] =
            static_cast<std::uint16_t>(std::clamp<std::int64_t>(vertex.snapped.y / subpixels, 0, view.size().y - 1));
    }
}

}  // namespace pixelstep::space
