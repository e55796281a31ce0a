#pragma once

#include "algorithms/fill/edge.hpp"
#include "algorithms/fill/paint.hpp"
#include "algorithms/fill/scanline_steps.hpp"

namespace pixelstep {

/// Where an edge meets a scan line.
template <class Int>
struct Crossing {
    MixedNumber<Int> x;
    std::int32_t direction;
    Tag source;
    bool isVertex;

    fills::CrossingRow cells() const { return {source, x.exact(), isVertex}; }
};

/// Tries every edge of the polygon against scan line y. A vertex on the line counts once for each of its two
/// neighbours that lies above: 0 times at a peak, once where the outline passes through, twice at a trough.
template <class Int, class Tracer>
std::vector<Crossing<Int>> crossingsAt(Int y, const Rings<Point>& polygon, Tracer& t) {
    std::vector<Crossing<Int>> crossings;
    const auto add = [&](const Crossing<Int>& crossing) {
        crossings.push_back(crossing);
        t.pushRow("crossings", crossing);
    };
    std::int64_t firstNumber = 1;
    for (const std::vector<Point>& ring : polygon) {
        const std::int64_t count = std::ssize(ring);
        for (std::int64_t i = 0; i < count; ++i) {
            const Point before = ring[(i + count - 1) % count];
            const Point a = ring[i];
            const Point b = ring[(i + 1) % count];
            if (y == a.y) {
                const Tag name{"P#", firstNumber + i};
                if (y < before.y) add({{a.x, 0, 1}, -1, name, true});
                if (y < b.y) add({{a.x, 0, 1}, +1, name, true});
                t.step("vertex", fills::OnVertex{name, (before.y > a.y ? 1 : 0) + (b.y > a.y ? 1 : 0), a});
                t.endPixel();
            } else if (y > std::min(a.y, b.y) && y < std::max(a.y, b.y)) {
                const std::int32_t direction = a.y < b.y ? 1 : -1;
                const Int rise = Int(b.y) - a.y;
                const Int scaledX = a.x * rise + (y - a.y) * (Int(b.x) - a.x);
                const Tag name{"P#P#", firstNumber + i, firstNumber + (i + 1) % count};
                add({MixedNumber<Int>::quotient(direction * scaledX, direction * rise), direction, name, false});
                t.step("intersect", fills::OnEdge{name, crossings.back().x.exact(), a, b});
                t.endPixel();
            }
        }
        firstNumber += count;
    }
    return crossings;
}

/// Fills from each crossing that enters the polygon to the next that leaves it. They are sorted by x.
template <class Int, class Tracer>
void fillBetweenPairs(Int y, const std::vector<Crossing<Int>>& crossings, FillRule rule, const Paint& paint,
                      Tracer& t) {
    std::int64_t winding = 0;
    std::size_t left = 0;
    for (std::size_t i = 0; i < crossings.size(); ++i) {
        if (!isInside(winding, rule)) left = i;
        winding += crossings[i].direction;
        if (isInside(winding, rule)) continue;

        const Int xBegin = crossings[left].x.ceiling();
        const Int xEnd = crossings[i].x.ceiling();
        paint.span(y, xBegin, xEnd, t);
        t.step("fill", fills::Pair{crossings[left].x.exact(), crossings[i].x.exact(), raw(xEnd) - raw(xBegin), left + 1,
                                   i + 1});
        t.endPixel();
    }
}

/// The plain scan-line fill: on each row intersect, sort, pair and fill. Nothing is carried from row to row, which
/// is the waste that the active edge table removes.
///
/// Pixels: the centres with ymin ≤ y < ymax and xleft ≤ x < xright, exactly, for any rings.
template <class Tracer>
void scanlineFill(const Rings<Point>& polygon, FillRule rule, const Paint& paint, Tracer& t) {
    using Int = typename Tracer::Int;
    const PixelBox box = boundsOf(polygon);
    t.step("range", fills::Heights{box.ymin, box.ymax});
    t.endPhase();

    for (Int y = box.ymin; y <= box.ymax; ++y) {
        t.set("y", y);
        t.clearTable("crossings");
        std::vector<Crossing<Int>> crossings = crossingsAt(y, polygon, t);

        std::stable_sort(crossings.begin(), crossings.end(), [](const auto& a, const auto& b) { return a.x < b.x; });
        t.table("crossings", crossings);
        t.step(crossings.empty() ? "sort.none" : "sort.some");
        t.endPixel();

        fillBetweenPairs(y, crossings, rule, paint, t);
        t.endPhase();
    }
    t.clearTable("crossings");
    t.step("done");
}

}  // namespace pixelstep
