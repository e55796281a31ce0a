#pragma once

#include "algorithms/shade/renderer.hpp"
#include "algorithms/texture/fragment.hpp"

namespace pixelstep::space {

/// The nearest triangle at each pixel, found by a z-buffer before anything is coloured. So each pixel is coloured once.
class VisibleSurface {
public:
    /// Outside `rows`, nothing is seen.
    explicit VisibleSurface(const Stage& stage, RowShare rows = {});

    /// Null where nothing is seen. It is good until the next call.
    const Fragment* at(Point pixel);

private:
    const Stage& stage_;
    /// For each pixel, twice its triangle's index plus its piece's. A row takes memory only once it is used.
    std::vector<std::vector<Mesh::Index>> rows_;
    Mesh::Index latestIndex_ = Mesh::none;
    Fragment latest_;
};

Fragment fragmentOf(const Stage& stage, Point pixel, std::size_t triangle, std::size_t piece);
/// The fragment's triangle, with its normals turned to the side that is seen.
Facet facetSeen(const Stage& stage, const Fragment& fragment);

/// Visits the pixels that show something, row after row upwards. Each is a decision, and each row a phase.
template <class Tracer>
void forEachFragment(const Stage& stage, Tracer& t, const auto& paint) {
    VisibleSurface surface(stage, t.rows());
    const Point size = stage.view.size();
    for (std::int64_t y = 0; y < size.y; ++y) {
        reportProgress(size.y + y, 2 * size.y);
        if (!t.rows().has(y)) continue;
        for (std::int64_t x = 0; x < size.x; ++x) {
            const Fragment* fragment = surface.at({x, y});
            if (fragment == nullptr) continue;
            t.set("x", x);
            t.set("y", y);
            t.set("_triangle", fragment->triangle);
            t.set("_piece", fragment->piece);
            paint(*fragment);
            t.endPixel();
        }
        t.endPhase();
    }
    t.unset("x", "y", "_triangle", "_piece");
}

/// The fragment that such a run has reached, if it is at one.
std::optional<Fragment> fragmentReached(const Moment& now, const Stage& stage);
/// Frames the mesh on the canvas, and marks that fragment's pixel and triangle.
void markFragmentReached(const Moment& now, const Stage& stage, Scene& scene);

}  // namespace pixelstep::space
