#pragma once

#include "algorithms/fill/paint.hpp"
#include "algorithms/fill/winding_buffer.hpp"
#include "core/tracing/named.hpp"

namespace pixelstep {

namespace fills {

struct Flag {
    Point pixel;
    Tag edgeName;
    std::int32_t direction;
    PIXELSTEP_FIELDS(pixel, edgeName, direction)
};

struct Toggle {
    std::int64_t winding;
    PIXELSTEP_FIELDS(winding)
};

}  // namespace fills

/// The edge-flag fill. The first pass flags, for each edge and scan line, the first pixel at or right of the
/// crossing. The second reads each row once, and a flag switches it between outside and inside. Flags are added and
/// not set, so two that fall on one pixel cancel, as they must at a sharp corner.
///
/// Pixels: the centres with ymin ≤ y < ymax and xleft ≤ x < xright, exactly, for any rings.
template <class Tracer>
void edgeFlagFill(const Rings<Point>& polygon, FillRule rule, const Paint& paint, Tracer& t) {
    using Int = typename Tracer::Int;
    const PixelBox box = boundsOf(polygon);
    WindingBuffer flags(box);

    walkEdges(polygon, t, [&](const Edge<Int>& edge, Int y) {
        const Point pixel{edge.x.ceiling(), y};
        const std::int32_t flag = flags.at(pixel.x, pixel.y) += edge.direction;
        const fills::Flag added{pixel, edge.name(), edge.direction};
        t.pushRow("flags", added);
        t.step(isInside(flag, rule) ? "flag.set" : "flag.cancel", added);
    });

    for (Int y = box.ymin; y < box.ymax; ++y) {
        std::int64_t winding = 0;
        t.set("y", y);
        t.set("inside", 0);
        t.unset("x");
        t.step("row");
        for (Int x = box.xmin; x <= box.xmax; ++x) {
            t.set("x", x);
            if (isInside(flags.at(x, y), rule)) {
                winding += flags.at(x, y);
                t.set("inside", isInside(winding, rule) ? 1 : 0);
                t.step("toggle", fills::Toggle{winding});
            }
            if (isInside(winding, rule)) paint.plot({x, y}, t);
            t.step(isInside(winding, rule) ? "fill.inside" : "fill.outside");
            t.endPixel();
        }
        t.endPhase();
    }
    t.unset("x", "y", "inside");
    t.step("done");
}

}  // namespace pixelstep
