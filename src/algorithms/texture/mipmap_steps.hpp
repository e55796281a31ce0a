#pragma once

#include "algorithms/texture/map_steps.hpp"
#include "algorithms/texture/pyramid.hpp"

namespace pixelstep::space::mipmapping {

struct Halved {
    std::size_t picture;
    std::size_t level;
    std::int64_t width;
    std::int64_t height;
    Brief<Vec3> color;  ///< Of its first texel.
    PIXELSTEP_FIELDS(picture, level, width, height, color)
};

struct Measured {
    Brief<Vec2> across;
    Brief<Vec2> up;
    PIXELSTEP_FIELDS(across, up)
};

struct Mixed {
    std::size_t level;
    Brief<Vec3> fine;
    Brief<Vec3> coarse;
    Brief<double> share;
    Brief<Vec3> color;
    PIXELSTEP_FIELDS(level, fine, coarse, share, color)
};

template <class Tracer>
void tellLevels(std::size_t picture, const Pyramid& pyramid, Tracer& t) {
    for (std::size_t k = 1; k < pyramid.size(); ++k) {
        const bool isEven = pyramid[k - 1].width() % 2 == 0 && pyramid[k - 1].height() % 2 == 0;
        t.step(isEven ? "halve" : "halve.odd",
               Halved{picture, k, pyramid[k].width(), pyramid[k].height(), texelAt(pyramid[k], {0, 0})});
        t.endPixel();
    }
    t.endPhase();
}

template <class Tracer>
void forgetPixel(Tracer& t) {
    t.unset("u", "v", "rho", "lambda");
}

template <class Tracer>
void tellFootprint(const auto& footprint, Tracer& t) {
    t.set("rho", footprint.longerSide());
    t.step("footprint", Measured{footprint.across, footprint.up});
}

template <class Tracer>
void tellLevel(double rho, double lambda, std::size_t top, Tracer& t) {
    t.set("lambda", lambda);
    t.step(rho <= 1 ? "level.near" : (std::log2(rho) > static_cast<double>(top) ? "level.top" : "level"));
}

}  // namespace pixelstep::space::mipmapping
