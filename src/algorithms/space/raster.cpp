#include "algorithms/space/raster.hpp"

namespace pixelstep::space {
namespace {

ScreenCorner cornerAt(const Vec4& clip, const Vec3& weights, const View& view) {
    const Vec3 at = view.toScreen(clip);
    return {at, {roundToInt(at.x * subpixels), roundToInt(at.y * subpixels)}, 1 / clip.w, weights};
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
    vertices_.reserve(mesh.vertices.size());
    rows_.reserve(mesh.vertices.size());
    for (const Vec3& position : mesh.vertices) {
        const Vec4 clip = view.toClip(position);
        if (pastNearPlane(clip) < 0) {
            vertices_.push_back({Vec3(0), {}, 0});
            isCut_ = true;
        } else {
            const ScreenCorner corner = cornerAt(clip, Vec3(0), view);
            vertices_.push_back({corner.at, corner.snapped, correctsPerspective ? corner.inverseW : 1});
        }
        rows_.push_back(static_cast<std::uint16_t>(
            std::clamp<std::int64_t>(vertices_.back().snapped.y / subpixels, 0, view.size().y - 1)));
    }
}

}  // namespace pixelstep::space
