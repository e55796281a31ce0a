#pragma once

#include <array>

#include "algorithms/fill/paint.hpp"
#include "algorithms/seed/seed_stack.hpp"
#include "core/tracing/named.hpp"

namespace pixelstep {

namespace seeds {

struct Neighbours {
    int pushed;
    PIXELSTEP_FIELDS(pushed)
};

}  // namespace seeds

/// The simple seed fill, with a stack in place of recursion, so that no picture is too large for it. A pixel is
/// filled only when it is popped, so it may be pushed by several neighbours before then.
///
/// Pixels: the open pixels connected to the seed, each written once. None if the seed is not open.
template <class Tracer>
void stackFill(Region& region, Point seed, Connectivity connectivity, const Paint& paint, Tracer& t) {
    using Int = typename Tracer::Int;
    // Left, up, right, down, and then the diagonals.
    constexpr std::array<Point, 8> moves{{{-1, 0}, {0, 1}, {1, 0}, {0, -1}, {-1, 1}, {1, 1}, {1, -1}, {-1, -1}}};

    SeedStack stack(t);
    if (!stack.start(seed, region)) return;

    while (!stack.empty()) {
        const Point p = stack.pop();
        const bool isOpen = region.isOpen(p);
        t.set("p", p);
        t.set("visits", region.visits());
        if (!isOpen) {
            t.step("pop.again");
            t.endPixel();
            continue;
        }
        t.step("pop.new");

        paint.plot(p, t);
        region.setFilled(p);
        t.step("fill");

        int pushed = 0;
        for (int i = 0; i < static_cast<int>(connectivity); ++i) {
            const Point q{Int(p.x) + moves[i].x, Int(p.y) + moves[i].y};
            const Region::State state = region.test(q);
            if (state == Region::State::Open) {
                stack.push(q);
                ++pushed;
            }
            t.set("visits", region.visits());
            t.step(state == Region::State::Open ? "test.open" : "test.closed", seeds::Tested{q, state});
        }
        t.step(pushed > 0 ? "loop.grown" : "loop.stuck", seeds::Neighbours{pushed});
        t.endPixel();
        if (pushed == 0) t.endPhase();
    }
    stack.finish(region);
}

}  // namespace pixelstep
