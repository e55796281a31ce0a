#pragma once

#include "algorithms/line/bresenham.hpp"
#include "core/tracing/silent_tracer.hpp"

namespace pixelstep {

/// Draws Bresenham's line between the pixels nearest to two points, as part of another algorithm's step.
template <class Tracer>
void plotChord(Vec2 from, Vec2 to, Tracer& t) {
    struct Relay {
        Tracer& tracer;
        void plot(std::int64_t x, std::int64_t y, Color /*unused*/) { tracer.plot(x, y); }
    } relay{t};
    SilentTracer<Relay> silent(relay);
    LineFrame line({roundToInt(from.x), roundToInt(from.y)}, {roundToInt(to.x), roundToInt(to.y)});
    line.skipInvisible(t.visibleArea(), Tie::Step);
    bresenhamLine(line, Tie::Step, silent);
}

}  // namespace pixelstep
