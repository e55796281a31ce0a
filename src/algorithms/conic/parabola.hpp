#pragma once

#include "core/tracing/pen.hpp"

namespace pixelstep {

/// The midpoint parabola x² = 2py, measured from its vertex, for a whole p ≥ 1. F = x² − 2py is positive below the
/// curve. The slope is x/p, so x leads as far as x = p and y leads after that.
///
/// Pixels: the nearest in each column as far as x = p, with a tie going up, and then the nearest in each row, up to
/// `height`; mirrored, and connected.
template <class Tracer>
void midpointParabola(Point vertex, std::int64_t p, std::int64_t height, Tracer& t) {
    using Int = typename Tracer::Int;

    Int x = 0;
    Int y = 0;
    Int d = 1 - Int(p);  // F(x + 1, y + ½)
    const auto plot = [&] {
        t.plot(vertex.x + raw(x), vertex.y + raw(y));
        t.plot(vertex.x - raw(x), vertex.y + raw(y));
    };
    const auto step = t.watch("d", d, "x", x, "y", y);
    plot();
    step.phase("setup");

    while (x < p && (y < height || d < 0)) {
        const bool climbs = d >= 0;
        ++x;
        d += x + x + 1;
        if (climbs) {
            ++y;
            d -= 2 * p;
        }
        plot();
        step.pixel(climbs ? "flat.climb" : "flat.stay");
    }

    if (y < height) {
        // F(x + ½, y + 1), less ¼: a whole number with the same sign.
        d = x * (x + 1) - 2 * p * (y + 1);
        t.endPhase();
        step.pixel("switch");
    }
    while (y < height) {
        const bool widens = d < 0;
        ++y;
        d -= 2 * p;
        if (widens) {
            ++x;
            d += x + x;
        }
        plot();
        step.pixel(widens ? "steep.widen" : "steep.stay");
    }
    step("done");
}

}  // namespace pixelstep
