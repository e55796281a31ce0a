#pragma once

#include "algorithms/fill/edge.hpp"
#include "core/tracing/named.hpp"

namespace pixelstep {

namespace fills {

/// Those that an edge crosses.
struct ScanLines {
    std::int64_t firstLine;
    std::int64_t lastLine;
    PIXELSTEP_FIELDS(firstLine, lastLine)
};

}  // namespace fills

/// A number for each pixel of a box, to which edges add their direction, +1 or −1. Under the even-odd rule only
/// its lowest bit matters, and adding to it is the textbook's complement.
class WindingBuffer {
public:
    static constexpr std::int64_t mostPixels = std::int64_t{4096} * 4096;

    explicit WindingBuffer(const PixelBox& box) : box_(box), cells_((box.size().x + 1) * box.size().y) {}

    /// For the rows ymin ≤ y < ymax.
    std::int32_t& at(std::int64_t x, std::int64_t y) {
        return cells_[(y - box_.ymin) * (box_.size().x + 1) + x - box_.xmin];
    }

private:
    PixelBox box_;
    std::vector<std::int32_t> cells_;
};

/// Calls `visit(edge, y)` for each scan line of each edge, in the polygon's own order, with `edge.x` on that line.
/// Each edge makes a step "edge" and a phase.
template <class Tracer, class Visit>
void walkEdges(const Rings<Point>& polygon, Tracer& t, Visit visit) {
    using Int = typename Tracer::Int;
    forEachSide(polygon, [&](Point a, Point b, std::int32_t from, std::int32_t to) {
        t.set("edge", Tag{"P#P#", from, to});
        t.set("_side", from);
        t.unset("x", "y");
        t.step(a.y == b.y ? "edge.level" : "edge.sloping",
               fills::ScanLines{std::min(a.y, b.y), std::max(a.y, b.y) - 1});
        if (a.y != b.y) {
            Edge<Int> edge(a, b, from, to);
            for (Int y = edge.ymin; y < edge.ymax; ++y, edge.x += edge.dx) {
                t.set("y", y);
                t.set("x", edge.x.exact());
                visit(edge, y);
                t.endPixel();
            }
        }
        t.endPhase();
    });
    t.unset("edge", "_side", "x", "y");
}

}  // namespace pixelstep
