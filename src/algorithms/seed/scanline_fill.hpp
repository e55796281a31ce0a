#pragma once

#include "algorithms/fill/paint.hpp"
#include "algorithms/seed/seed_stack.hpp"
#include "core/tracing/named.hpp"

namespace pixelstep {

namespace seeds {

struct NewSeed {
    Point pixel;
    PIXELSTEP_FIELDS(pixel)
};

struct Stretch {
    std::int64_t y;
    std::int64_t left;
    std::int64_t right;
    int found = 0;  ///< How many seeds a scan of it gave.
    PIXELSTEP_FIELDS(y, left, right, found)
};

}  // namespace seeds

/// `Region` scans many pixels at a time, but the cost shown is the textbook's: a move and a test for each.
template <class Int>
void countScan(std::int64_t pixels) {
    if constexpr (isCounted<Int>) {
        countOperation<std::int64_t>(Operation::Add, pixels);
        countOperation<std::int64_t>(Operation::Compare, pixels);
    }
}

/// Pushes one seed, the rightmost pixel, for each run of open pixels from `left` to `right` on row y.
template <class Int, class Tracer>
inline void pushSeeds(Region& region, Int y, Int left, Int right, SeedStack<Tracer>& stack, Tracer& t) {
    const PixelBox row = region.stretch(y, left, right);
    int found = 0;
    for (Int x = row.xmin; !row.empty() && x <= row.xmax; ++x) {
        x = region.findRight({x, y}, row.xmax, true);
        if (x > row.xmax) break;
        x = region.findRight({x + 1, y}, row.xmax, false);

        const Point seed{x - 1, y};
        stack.push(seed);
        ++found;
        t.set("visits", region.visits());
        t.step("push", seeds::NewSeed{seed});
        t.endPixel();
    }
    countScan<Int>(raw(right) - raw(left) + 1);
    t.set("visits", region.visits());
    t.step(found > 0 ? "scan.found" : "scan.none", seeds::Stretch{y, left, right, found});
}

/// The scan-line seed fill. It fills a whole span for each seed, and needs only one new seed for each run of open
/// pixels that touches the span, so its stack stays shallow.
///
/// Pixels: the open pixels connected to the seed, each written once. None if the seed is not open.
template <class Tracer>
void scanlineSeedFill(Region& region, Point seed, Connectivity connectivity, const Paint& paint, Tracer& t) {
    using Int = typename Tracer::Int;
    // A diagonal neighbour can lie one pixel past either end of a span.
    const int overhang = connectivity == Connectivity::Eight ? 1 : 0;

    SeedStack stack(t);
    if (!stack.start(seed, region)) return;

    while (!stack.empty()) {
        const Point p = stack.pop();
        const bool isOpen = region.isOpen(p);
        t.set("p", p);
        t.set("visits", region.visits());
        t.step(isOpen ? "pop.new" : "pop.again");
        t.endPixel();
        if (!isOpen) continue;

        const Int y = p.y;
        const Int left = region.leftEnd(p);
        const Int right = region.rightEnd(p);
        countScan<Int>(raw(right) - raw(left) + 2);
        region.setFilled(y, left, right);
        paint.span(y, left, right + 1, t);
        t.set("visits", region.visits());
        t.step("span", seeds::Stretch{y, left, right});
        t.endPixel();

        for (const int side : {1, -1}) pushSeeds<Int>(region, y + side, left - overhang, right + overhang, stack, t);
        t.endPhase();
    }
    stack.finish(region);
}

}  // namespace pixelstep
