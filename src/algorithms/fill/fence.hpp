#pragma once

#include "algorithms/fill/paint.hpp"
#include "algorithms/fill/winding_buffer.hpp"
#include "core/tracing/named.hpp"

namespace pixelstep {

namespace fills {

struct Flip {
    std::int64_t firstPixel;
    std::int64_t lastPixel;
    Word side;  ///< Where the edge lies to the fence.
    PIXELSTEP_FIELDS(firstPixel, lastPixel, side)
};

}  // namespace fills

/// Adds `change` to the pixels xBegin ≤ x < xEnd of row y, and paints or erases each as it now is inside or not.
template <class Int, class Tracer>
void complement(WindingBuffer& buffer, Int y, Int xBegin, Int xEnd, int change, FillRule rule, const Paint& paint,
                Tracer& t) {
    for (Int x = xBegin; x < xEnd;) {
        const Int first = x;
        const bool inside = isInside(buffer.at(x, y) + change, rule);
        for (; x < xEnd && isInside(buffer.at(x, y) + change, rule) == inside; ++x) buffer.at(x, y) += change;
        if (inside) {
            paint.span(y, first, x, t);
        } else {
            t.span(y, first, x, transparent);
        }
    }
}

/// The fence fill. Each edge, in any order, complements the pixels between itself and an upright line, the fence.
/// A pixel inside is complemented an odd number of times and one outside an even number, so nothing is sorted.
///
/// Pixels: the centres with ymin ≤ y < ymax and xleft ≤ x < xright, exactly, for any rings. The fence must lie
/// within their bounds. Pixels outside may be written and erased on the way.
template <class Tracer>
void fenceFill(const Rings<Point>& polygon, std::int64_t fence, FillRule rule, const Paint& paint, Tracer& t) {
    using Int = typename Tracer::Int;
    WindingBuffer buffer(boundsOf(polygon));
    std::int64_t visits = 0;
    t.set("_fence", fence);
    t.set("visits", visits);
    t.step("start");
    t.endPhase();

    walkEdges(polygon, t, [&](const Edge<Int>& edge, Int y) {
        const Int x = edge.x.ceiling();
        const bool isLeft = x <= fence;
        const Int xBegin = isLeft ? x : Int(fence);
        const Int xEnd = isLeft ? Int(fence) : x;
        complement(buffer, y, xBegin, xEnd, isLeft ? edge.direction : -edge.direction, rule, paint, t);

        visits += raw(xEnd) - raw(xBegin);
        t.set("visits", visits);
        t.step(raw(xBegin) == raw(xEnd) ? "flip.none" : "flip.some",
               fills::Flip{xBegin, raw(xEnd) - 1, {isLeft ? "left" : "right"}});
    });
    t.result().facts.push_back({"visits", visits});
    t.step("done");
}

/// The edge fill complements all that lies to the right of each edge. That is a fence at the polygon's right end,
/// past which every pixel would be complemented an even number of times.
template <class Tracer>
void edgeFill(const Rings<Point>& polygon, FillRule rule, const Paint& paint, Tracer& t) {
    fenceFill(polygon, boundsOf(polygon).xmax, rule, paint, t);
}

/// A good fence: through the vertex that is nearest to the middle.
inline std::int64_t middleFence(const Rings<Point>& polygon) {
    const PixelBox box = boundsOf(polygon);
    const auto offCenter = [&](std::int64_t x) { return std::abs(2 * x - box.xmin - box.xmax); };
    std::int64_t fence = box.xmin;
    for (const std::vector<Point>& ring : polygon) {
        for (const Point vertex : ring) fence = offCenter(vertex.x) < offCenter(fence) ? vertex.x : fence;
    }
    return fence;
}

}  // namespace pixelstep
