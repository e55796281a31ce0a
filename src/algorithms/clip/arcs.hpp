#pragma once

#include <functional>

#include "algorithms/clip/arcs_steps.hpp"

namespace pixelstep {

/// A stretch of a circle's or an ellipse's pixels on which x and y each move only one way, so that any one of its
/// pixels can be found without those before it. They are offsets from the centre, numbered from `first` to `last`.
struct Arc {
    std::int64_t first;
    std::int64_t last;
    std::function<Point(std::int64_t)> pixelAt;
};

/// The least k from `low` to `high` for which `holds(k)`, or high + 1. Once it holds, it must go on holding.
template <class Holds>
std::int64_t firstWhere(std::int64_t low, std::int64_t high, Holds holds) {
    for (++high; low < high;) {
        const std::int64_t middle = low + (high - low) / 2;
        if (holds(middle)) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return low;
}

/// The eight octants of `midpointCircle`.
std::vector<Arc> circleArcs(std::int64_t radius);
/// The flat part, the steep part and any tip of each quadrant of `midpointEllipse`.
std::vector<Arc> ellipseArcs(Point radii);

/// Narrows the pixels from `first` to `last` of an arc to those inside one border, which it meets at most once.
template <class Tracer>
void narrowToBorder(std::int64_t& first, std::int64_t& last, const auto& pixelAt, Word border, const auto& isInside,
                    Tracer& t) {
    if (first > last) return;
    const bool startsInside = isInside(pixelAt(first));
    const bool endsInside = isInside(pixelAt(last));
    if (startsInside && endsInside) return;
    if (startsInside == endsInside) {
        last = first - 1;
        t.step("hide", clipping::ArcCut{border});
    } else if (startsInside) {
        last = firstWhere(first, last, [&](std::int64_t k) { return !isInside(pixelAt(k)); }) - 1;
        t.step("cut.leaves", clipping::ArcCut{border, pixelAt(last)});
    } else {
        first = firstWhere(first, last, [&](std::int64_t k) { return isInside(pixelAt(k)); });
        t.step("cut.enters", clipping::ArcCut{border, pixelAt(first)});
    }
    t.endPixel();
}

/// Clips a circle or an ellipse to a window before drawing it. An arc meets each border at most once, so its visible
/// pixels are one range, and each border only narrows that. The work follows what is visible, not the radius.
///
/// Pixels: exactly those of the whole curve that lie in the window, border included.
template <class Tracer>
void clipArcs(Point center, Point radii, const std::vector<Arc>& arcs, const PixelBox& window, Tracer& t) {
    using Int = typename Tracer::Int;
    const PixelBox bounds = PixelBox::around(center - radii, center + radii);
    const bool isApart = bounds.intersection(window).empty();
    t.step(isApart ? "box.apart" : "box.meets", clipping::CurveBounds{bounds.low(), bounds.high(), arcs.size()});
    t.endPhase();
    if (isApart) return;

    for (std::size_t number = 0; number < arcs.size(); ++number) {
        const Arc& arc = arcs[number];
        const auto pixelAt = [&](std::int64_t k) { return center + arc.pixelAt(k); };
        t.set("arc", number + 1);
        t.step("arc", clipping::ArcPart{pixelAt(arc.first), pixelAt(arc.last), arc.last - arc.first + 1});
        t.endPixel();

        std::int64_t first = arc.first;
        std::int64_t last = arc.last;
        const auto narrow = [&](const char* border, const auto& isInside) {
            narrowToBorder(first, last, pixelAt, Word{border}, isInside, t);
        };
        narrow("left", [&](Point p) { return Int(p.x) >= window.xmin; });
        narrow("right", [&](Point p) { return Int(p.x) <= window.xmax; });
        narrow("bottom", [&](Point p) { return Int(p.y) >= window.ymin; });
        narrow("top", [&](Point p) { return Int(p.y) <= window.ymax; });

        if (!t.tally(last - first + 1)) {
            for (Int k = first; k <= last; ++k) t.plot(pixelAt(k));
        }
        if (first <= last) t.step("draw", clipping::ArcPart{pixelAt(first), pixelAt(last), last - first + 1});
        t.endPhase();
    }
    t.unset("arc");
    t.step("done");
}

}  // namespace pixelstep
