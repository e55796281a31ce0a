#pragma once

#include "algorithms/fill/paint.hpp"
#include "algorithms/seed/seed_stack.hpp"

namespace pixelstep {

/// Pushes one seed, the rightmost pixel, for each run of open pixels from `left` to `right` on row y.
template <class Int, class Tracer>
void pushSeeds(Region& region, Int y, Int left, Int right, SeedStack<Tracer>& stack, Tracer& t) {
    int found = 0;
    bool inRun = false;
    for (Int x = left; x <= right + 1; ++x) {
        const bool isOpen = x <= right && region.isOpen({x, y});
        if (inRun && !isOpen) {
            const Point seed{x - 1, y};
            stack.push(seed);
            ++found;
            t.set("visits", region.visits());
            t.step("push", seed);
            t.endPixel();
        }
        inRun = isOpen;
    }
    t.set("visits", region.visits());
    t.step(found > 0 ? "scan.found" : "scan.none", y, left, right, found);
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
        Int left = p.x;
        Int right = p.x;
        while (region.isOpen({left - 1, y})) --left;
        while (region.isOpen({right + 1, y})) ++right;
        for (Int x = left; x <= right; ++x) region.setFilled({x, y});
        paint.span(y, left, right + 1, t);
        t.set("visits", region.visits());
        t.step("span", y, left, right);
        t.endPixel();

        pushSeeds<Int>(region, y + 1, left - overhang, right + overhang, stack, t);
        pushSeeds<Int>(region, y - 1, left - overhang, right + overhang, stack, t);
        t.endPhase();
    }
    stack.report(region);
    t.step("done");
}

}  // namespace pixelstep
