#pragma once

#include "algorithms/texture/sampling.hpp"
#include "algorithms/texture/skin.hpp"
#include "algorithms/texture/visible_surface.hpp"

namespace pixelstep::space::texturing {

struct Nearest {
    Point texel;
    Brief<Vec3> color;
    PIXELSTEP_FIELDS(texel, color)
};

struct Blended {
    Point texel;  ///< The lower left of the four.
    Brief<double> right;
    Brief<double> up;
    Brief<Vec3> color;
    PIXELSTEP_FIELDS(texel, right, up, color)
};

inline Blended blended(Vec2 place, const Vec3& color) {
    const TexelSquare square(place);
    return {square.low, square.shares.x, square.shares.y, color};
}

template <class Tracer>
void forgetPixel(Tracer& t) {
    t.unset("alpha", "beta", "gamma", "u", "v", "s", "t");
}

template <class Tracer>
void tellWeights(const Vec3& weights, Tracer& t) {
    forgetPixel(t);
    t.set("alpha", weights.x);
    t.set("beta", weights.y);
    t.set("gamma", weights.z);
    t.step("weigh");
}

template <class Tracer>
void tellCoordinates(Vec2 uv, Tracer& t) {
    t.set("u", uv.x);
    t.set("v", uv.y);
    t.step("blend");
}

template <class Tracer>
void tellPlace(Vec2 uv, Vec2 place, Tracer& t) {
    t.set("s", place.x);
    t.set("t", place.y);
    t.step(std::floor(uv.x) == 0 && std::floor(uv.y) == 0 ? "place" : "place.repeated");
}

}  // namespace pixelstep::space::texturing
