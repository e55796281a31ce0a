#pragma once

#include "algorithms/implicit/tangent_normal.hpp"

namespace pixelstep {

/// How fast the tangent turns along the curve: 1 over the radius of the circle that fits it at p.
inline double curvatureAt(const Formula& f, Vec2 p) {
    constexpr double h = 1.0 / 64;
    const Vec2 along = h * f.tangent(p, 1);
    return std::abs(f(p + along) - 2 * f(p) + f(p - along)) / (h * h * length(f.gradient(p)));
}

/// Chords whose length follows the curvature κ: long where the curve is straight, short where it bends. A chord of
/// length h strays about κh²/8 from the curve, which gives h. The curvature may grow along it, so it is then checked.
///
/// Returns chords that stay within `tolerance` of the curve; see `followChords`.
template <class Tracer>
std::vector<Segment> adaptiveCurve(const Formula& f, Point near, const PixelBox& window, double tolerance, Tracer& t) {
    constexpr double shortest = 1e-3;
    constexpr double safety = 0.8;
    const double longest = std::max(1.0, length(toVec2(window.size())) / 4);
    const double precision = tolerance / 50;

    const auto advance = [&](Vec2 p, int way) -> std::optional<Vec2> {
        const typename Tracer::Real curvature = curvatureAt(f, p);
        if (!std::isfinite(raw(curvature))) return std::nullopt;
        double h = std::min(longest, safety * raw(squareRoot(8 * tolerance / curvature)));
        t.set("curvature", curvature);
        t.set("h", h);
        t.unset("_guess");
        t.step(h < longest ? "bend.curved" : "bend.straight");

        while (h >= shortest) {
            const std::optional<Vec2> next = tangentNormalStep(f, p, way, h, precision, t);
            const auto isClose = [&](double share) {
                return f.distance(Segment{p, *next}.at(share)) <= safety * tolerance;
            };
            if (next && isClose(0.25) && isClose(0.5) && isClose(0.75)) return next;
            h /= 2;
            t.step("halve", implicit::Halved{h});
        }
        return std::nullopt;
    };
    return followChords(f, near, window, precision, advance, t);
}

}  // namespace pixelstep
