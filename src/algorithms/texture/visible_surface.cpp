#include "algorithms/texture/visible_surface.hpp"

namespace pixelstep::space {

VisibleSurface::VisibleSurface(const Stage& stage, RowShare rows) : stage_(stage), rows_(stage.view.size().y) {
    const ProjectedMesh projected(stage.mesh, stage.view);
    DepthBuffer depths(stage.view.size());
    for (std::size_t triangle = 0; triangle < stage.mesh.triangles.size(); ++triangle) {
        if (!projected.mayReach(stage.mesh.triangles[triangle], rows)) continue;
        reportProgress(triangle, 2 * stage.mesh.triangles.size());
        auto index = static_cast<Mesh::Index>(2 * triangle);
        projected.forEachPiece(stage.mesh.triangles[triangle], [&](const ScreenTriangle& piece) {
            piece.forEachSpan(rows, [&](const Span& span) {
                std::vector<Mesh::Index>& row = rows_[span.y];
                row.resize(stage.view.size().x, Mesh::none);
                depths.forEachNearer(span, [&](std::int64_t x) { row[x] = index; });
            });
            ++index;
        });
    }
}

const Fragment* VisibleSurface::at(Point pixel) {
    const Mesh::Index index = rows_[pixel.y].empty() ? Mesh::none : rows_[pixel.y][pixel.x];
    if (index == Mesh::none) return nullptr;
    if (index != latestIndex_) latest_ = fragmentOf(stage_, pixel, index / 2, index % 2);
    latestIndex_ = index;
    latest_.pixel = pixel;
    return &latest_;
}

Fragment fragmentOf(const Stage& stage, Point pixel, std::size_t triangle, std::size_t piece) {
    const auto pieces = clipToNearPlane(stage.mesh.positionsOf(stage.mesh.triangles[triangle]), stage.view);
    return {pixel, triangle, piece, pieces.at(piece).corners()};
}

Facet facetSeen(const Stage& stage, const Fragment& fragment) {
    const Mesh::Triangle& triangle = stage.mesh.triangles[fragment.triangle];
    const auto [a, b, c] = stage.mesh.positionsOf(triangle);
    return facetOf(stage.mesh, triangle, glm::dot(glm::cross(b - a, c - a), stage.view.eye() - a) < 0 ? -1 : 1);
}

std::optional<Fragment> fragmentReached(const Moment& now, const Stage& stage) {
    if (now["_piece"].empty()) return std::nullopt;
    return fragmentOf(stage, {now["x"].integer(), now["y"].integer()}, now["_triangle"].integer(),
                      now["_piece"].integer());
}

void markFragmentReached(const Moment& now, const Stage& stage, Scene& scene) {
    const Sketch canvas = sketchOnCanvas(scene, stage);
    if (!now.isLast()) canvas.wireframe(stage.mesh);
    const std::optional<Fragment> fragment = fragmentReached(now, stage);
    if (!fragment) return;
    scene.outline({fragment->cornerAt(0), fragment->cornerAt(1), fragment->cornerAt(2)}, Role::Active);
    markPixels(scene, fragment->pixel.y, fragment->pixel.x, fragment->pixel.x + 1, Role::Probe);
}

}  // namespace pixelstep::space
