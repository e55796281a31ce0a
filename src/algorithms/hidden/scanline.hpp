#pragma once

#include "algorithms/hidden/zbuffer.hpp"

namespace pixelstep::space {

/// The scan-line z-buffer: the picture is finished one row at a time, so one row of depths is enough.
///
/// Each triangle waits in the bucket of its lowest row, and is active from there to its highest. The picture is
/// that of `zBuffer`, to the pixel.
template <class Tracer>
void scanLineZBuffer(const Stage& stage, Tracer& t) {
    struct Entry {
        ScreenTriangle piece;
        std::size_t triangle;
        Mesh::Index face;

        Row cells() const { return {triangle + 1, faceName(face), piece.firstRow(), piece.endRow() - 1}; }
    };
    const Mesh& mesh = stage.mesh;
    const Point size = stage.view.size();
    const ProjectedMesh projected(mesh, stage.view);
    std::vector<std::vector<Entry>> buckets(size.y);
    for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
        projected.forEachPiece(mesh.triangles[i], [&](const ScreenTriangle& piece) {
            if (piece.firstRow() < piece.endRow())
                buckets[piece.firstRow()].push_back({piece, i, mesh.triangles[i].face});
        });
    }
    beginPicture(mesh, size, t);
    t.step("bucket", mesh.triangles.size());

    std::vector<Entry> active;
    std::vector<double> depths(size.x);
    for (std::int64_t y = 0; y < size.y; ++y) {
        reportProgress(y, size.y);
        const auto left = std::erase_if(active, [&](const Entry& entry) { return entry.piece.endRow() <= y; });
        // Keeping the mesh's order settles ties of depth as the z-buffer does.
        const auto entering = active.insert(active.end(), buckets[y].begin(), buckets[y].end());
        std::inplace_merge(active.begin(), entering, active.end(),
                           [](const Entry& a, const Entry& b) { return a.triangle < b.triangle; });
        noteEnd(t);
        t.set("y", y);
        t.table("ACTIVE", active);
        if (active.empty()) continue;
        t.step("row", buckets[y].size(), left, active.size());

        std::fill(depths.begin(), depths.end(), 1.0);
        t.step("clear", size.x, size.x * size.y);
        t.endPixel();
        for (const Entry& entry : active) {
            const std::optional<Span> span = entry.piece.spanAt(y);
            if (!span) continue;
            noteTriangle(mesh, entry.triangle, t);
            t.set("_row", &entry - active.data());
            drawWhereNearer(*span, stage.flatColorOf(entry.face), depths.data(), t);
        }
        t.endPhase();
    }
    noteEnd(t);
    t.clearTable("ACTIVE");
    t.step("row.done", size.x, size.x * size.y);
}

}  // namespace pixelstep::space
