#pragma once

#include "algorithms/texture/visible_surface.hpp"

namespace pixelstep::space::shadowing {

struct Drawn {
    std::size_t number;  ///< From 1.
    std::size_t count;
    std::int64_t nearer;  ///< How many texels it is nearest at so far.
    PIXELSTEP_FIELDS(number, count, nearer)
};

struct Found {
    Brief<Vec2> place;
    Point texel;
    PIXELSTEP_FIELDS(place, texel)
};

struct Painted {
    Brief<double> cosine;
    Brief<Vec3> color;
    PIXELSTEP_FIELDS(cosine, color)
};

struct Tally {
    std::int64_t tested = 0;
    std::int64_t shadowed = 0;
    PIXELSTEP_FIELDS(tested, shadowed)
};

template <class Tracer>
void tellDrawn(std::size_t triangle, std::size_t count, std::int64_t nearer, Tracer& t) {
    t.step(nearer > 0 ? "depth" : "depth.hidden", Drawn{triangle + 1, count, nearer});
    t.endPixel();
}

template <class Tracer>
void forgetPixel(Tracer& t) {
    t.unset("d", "stored");
}

template <class Tracer>
void tellFound(Vec2 place, Point texel, double depth, double stored, Tracer& t) {
    t.set("d", depth);
    t.set("stored", stored);
    t.step("project", Found{place, texel});
}

template <class Tracer>
void tellEnd(const Tally& tally, Tracer& t) {
    forgetPixel(t);
    t.step("pixel.done", tally);
    t.result().facts.push_back({"shadowed", tally.shadowed});
}

}  // namespace pixelstep::space::shadowing
