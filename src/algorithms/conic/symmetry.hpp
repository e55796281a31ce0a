#pragma once

#include "core/plane/geometry.hpp"

namespace pixelstep {

/// Plots the offset (x, y) from the centre in all eight octants. On an axis or a diagonal, images coincide.
template <class Tracer>
void plotEightWays(Point center, std::int64_t x, std::int64_t y, Tracer& t) {
    t.plot(center.x + x, center.y + y);
    t.plot(center.x + y, center.y + x);
    t.plot(center.x + y, center.y - x);
    t.plot(center.x + x, center.y - y);
    t.plot(center.x - x, center.y - y);
    t.plot(center.x - y, center.y - x);
    t.plot(center.x - y, center.y + x);
    t.plot(center.x - x, center.y + y);
}

/// Plots an offset in all four quadrants. The centre and the offset are both in half pixels.
template <class Tracer>
void plotFourWays(Point doubledCenter, std::int64_t x, std::int64_t y, Tracer& t) {
    t.plot((doubledCenter.x + x) / 2, (doubledCenter.y + y) / 2);
    t.plot((doubledCenter.x + x) / 2, (doubledCenter.y - y) / 2);
    t.plot((doubledCenter.x - x) / 2, (doubledCenter.y - y) / 2);
    t.plot((doubledCenter.x - x) / 2, (doubledCenter.y + y) / 2);
}

}  // namespace pixelstep
