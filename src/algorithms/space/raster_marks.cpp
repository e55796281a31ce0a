#include "algorithms/space/raster_marks.hpp"

#include "core/showing/side_views.hpp"

namespace pixelstep::space {

Marks& showDepthBuffer(Scene& scene, const Stage& stage, const HasBeenDrawn& hasBeenDrawn) {
    const Point size = stage.view.size();
    const ProjectedMesh projected(stage.mesh, stage.view);
    DepthBuffer depths(size);
    double nearest = 1;
    double farthest = 0;
    for (std::size_t i = 0; i < stage.mesh.triangles.size(); ++i) {
        projected.forEachPiece(stage.mesh.triangles[i], [&](const ScreenTriangle& piece) {
            for (const ScreenCorner& corner : piece.corners()) {
                nearest = std::min(nearest, corner.at.z);
                farthest = std::max(farthest, corner.at.z);
            }
            piece.forEachSpan([&](Span span) {
                while (span.xEnd > span.xBegin && !hasBeenDrawn(i, {span.xEnd - 1, span.y})) --span.xEnd;
                depths.forEachNearer(span, [](std::int64_t /*x*/) {});
            });
        });
    }

    Framebuffer picture(size.x, size.y, Color::hex(0x10141c));
    for (std::int64_t y = 0; y < size.y; ++y) {
        for (std::int64_t x = 0; x < size.x; ++x) {
            const double remoteness = (depths.at(x, y) - nearest) / std::max(farthest - nearest, 1e-9);
            if (depths.at(x, y) < 1) picture.plot(x, y, toColor(Vec3(1 - 0.8 * remoteness)));
        }
    }
    Figure& figure = addSideFigure(scene, "@figure.depth", size);
    figure.features.add(FigurePicture{std::move(picture)});
    return figure.marks;
}

HasBeenDrawn drawnInOrder(const Moment& now) {
    const auto valueOr = [&](const char* name) { return now[name].empty() ? -1 : now[name].integer(); };
    const std::array place{now.isLast() ? INT64_MAX : valueOr("_triangle"), valueOr("y"), valueOr("x")};
    return [place](std::size_t triangle, Point pixel) {
        return std::array{static_cast<std::int64_t>(triangle), pixel.y, pixel.x} <= place;
    };
}

void markRasterPlace(const Moment& now, const Stage& stage, Scene& scene, const OutsideView& outside) {
    const Sketch canvas = sketchOnCanvas(scene, stage);
    if (now.isLast()) return;
    canvas.wireframe(stage.mesh);
    if (!now["_triangle"].empty()) {
        const Mesh::Triangle& triangle = stage.mesh.triangles[now["_triangle"].integer()];
        const auto corners = stage.mesh.positionsOf(triangle);
        canvas.outline({corners.begin(), corners.end()}, Role::Active);
        outside.triangle(corners, Role::Active);
        for (const Sketch* sketch : {&canvas, static_cast<const Sketch*>(&outside)})
            sketch->name({corners.begin(), corners.end()}, faceName(triangle.face), Role::Active);
    }
    if (now["y"].empty() || now["_xBegin"].empty()) return;
    const std::int64_t y = now["y"].integer();
    markPixels(scene, y, now["_xBegin"].integer(), now["_xLast"].integer() + 1, Role::Candidate).dashed();
    if (!now["x"].empty()) markPixels(scene, y, now["x"].integer(), now["x"].integer() + 1, Role::Probe);
}

}  // namespace pixelstep::space
