#pragma once

#include "algorithms/texture/map_steps.hpp"

namespace pixelstep::space::bumping {

struct Heights {
    Brief<double> left;
    Brief<double> right;
    Brief<double> below;
    Brief<double> above;
    PIXELSTEP_FIELDS(left, right, below, above)
};

struct Tilted {
    Brief<Vec3> tilted;
    PIXELSTEP_FIELDS(tilted)
};

template <class Tracer>
void forgetPixel(Tracer& t) {
    t.unset("u", "v", "p", "q");
}

template <class Tracer>
void tellSlopes(const auto& heights, Vec2 slopes, Tracer& t) {
    t.set("p", slopes.x);
    t.set("q", slopes.y);
    t.step(length(slopes) < 1e-9 ? "slope.flat" : "slope",
           Heights{heights.left, heights.right, heights.below, heights.above});
}

}  // namespace pixelstep::space::bumping
