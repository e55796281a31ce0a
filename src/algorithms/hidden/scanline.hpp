#pragma once

#include "algorithms/hidden/zbuffer.hpp"

namespace pixelstep::space {

struct ScanEntry {
    ScreenTriangle piece;
    std::size_t triangle;
    Mesh::Index face;

    zbuffer::ActiveRow cells() const { return {triangle + 1, faceName(face), piece.firstRow(), piece.endRow() - 1}; }
};

/// In the mesh's order, which settles ties of depth as the z-buffer does.
using ScanList = std::vector<ScanEntry>;

inline std::vector<ScanList> bucketByLowestRow(const Stage& stage, RowShare rows = {}) {
    const Mesh& mesh = stage.mesh;
    const ProjectedMesh projected(mesh, stage.view);
    std::vector<ScanList> buckets(stage.view.size().y);
    for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
        if (!projected.mayReach(mesh.triangles[i], rows)) continue;
        projected.forEachPiece(mesh.triangles[i], [&](const ScreenTriangle& piece) {
            if (piece.firstRow() < piece.endRow())
                buckets[piece.firstRow()].push_back({piece, i, mesh.triangles[i].face});
        });
    }
    return buckets;
}

inline void mergeInto(ScanList& active, const ScanList& bucket) {
    const auto entering = active.insert(active.end(), bucket.begin(), bucket.end());
    std::inplace_merge(active.begin(), entering, active.end(),
                       [](const ScanEntry& a, const ScanEntry& b) { return a.triangle < b.triangle; });
}

/// The scan-line z-buffer: the picture is finished one row at a time, so one row of depths is enough.
///
/// Each triangle waits in the bucket of its lowest row, and is active from there to its highest. The picture is
/// that of `zBuffer`, to the pixel.
template <class Tracer>
void scanLineZBuffer(const Stage& stage, Tracer& t) {
    const Mesh& mesh = stage.mesh;
    const Point size = stage.view.size();
    const std::vector<ScanList> buckets = bucketByLowestRow(stage, t.rows());
    beginPicture(mesh, size, t);
    t.step("bucket", zbuffer::Filed{mesh.triangles.size()});

    ScanList active;
    std::vector<double> depths(size.x);
    for (std::int64_t y = 0; y < size.y; ++y) {
        reportProgress(y, size.y);
        const std::size_t left =
            std::erase_if(active, [&](const ScanEntry& entry) { return entry.piece.endRow() <= y; });
        mergeInto(active, buckets[y]);
        noteEnd(t);
        t.set("y", y);
        t.table("ACTIVE", active);
        if (active.empty() || !t.rows().has(y)) continue;
        t.step("row", zbuffer::Turnover{buckets[y].size(), left, active.size()});

        std::fill(depths.begin(), depths.end(), 1.0);
        t.step("clear", zbuffer::Memory{size.x, size.x * size.y});
        t.endPixel();
        for (const ScanEntry& entry : active) {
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
    t.step("row.done", zbuffer::Memory{size.x, size.x * size.y});
}

}  // namespace pixelstep::space
